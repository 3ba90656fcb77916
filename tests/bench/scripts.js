// Writes SQL scripts as large projects have them: dumps of many releases, most of whose bytes are rows.
import fs from "node:fs";
import path from "node:path";

const [FILES, TABLES, BYTES] = [1_900, 2_000, 150 * 1024 * 1024];
const SHARE_OF_ROWS = 0.85;
const TYPES = ["bigint(20) NOT NULL", "varchar(64) DEFAULT NULL", "datetime DEFAULT NULL", "int(11) DEFAULT '0'"];

function creation(table) {
  const columns = Array.from({ length: 12 }, (_, at) => `  \`field_${at}\` ${TYPES[at % 4]} COMMENT '字段 ${at}',\n`);
  return `DROP TABLE IF EXISTS \`${table}\`;
CREATE TABLE \`${table}\` (
${columns.join("")}  PRIMARY KEY (\`field_0\`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
`;
}

function row(table, id) {
  const values = `${id}, 'name ${id}', '2026-01-02 03:04:05', 7, ${id * 31}, 'it\\'s a remark of some length; 备注', NULL, 0`;
  return `INSERT INTO \`${table}\` VALUES (${values});\n`;
}

const tableName = (number) => `ledger_${number % TABLES}_entry`;

function mapper() {
  const select = (_, at) => `  <select id="find${at}" resultType="map">
    select e.field_1 from ${tableName(at * 7)} e where e.field_0 = #{id}
  </select>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="ledgers">
${Array.from({ length: 100 }, select).join("\n")}
</mapper>
`;
}

export function addScripts(folder) {
  let serial = 0;
  for (let file = 0; file < FILES; file++) {
    let text = "";
    while (Buffer.byteLength(text) < BYTES / FILES) {
      const table = tableName(serial++);
      const ddl = creation(table);
      const rows = Math.round((ddl.length * SHARE_OF_ROWS) / (1 - SHARE_OF_ROWS) / row(table, 10).length);
      text += ddl + Array.from({ length: rows }, (_, id) => row(table, id)).join("");
    }
    const target = path.join(folder, `sql/release-${file % 19}/part-${file}.sql`);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, text);
  }
}

/** Adds a mapper that reads their tables. */
export function addLedgers(folder) {
  const ledgers = "module0/src/main/resources/mapper/Ledgers.xml";
  fs.writeFileSync(path.join(folder, ledgers), mapper());
  return { ledgers };
}
