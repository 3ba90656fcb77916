// A small schema, and files that use it.
import { mapperOf } from "../sql/case";

/** `name` marks that table, or that column of it, as the target. */
export function ddl(name = "", path = "db/schema.sql"): string {
  const at = (own: string, written = own.split(".").pop()!) => (own === name ? `»${written}` : written);
  return `--- ${path}
create table ${at("trip")} (${at("trip.id")} bigint primary key, ${at("trip.route")} varchar(40) not null default 'x' comment 'Where it goes',
  ${at("trip.left_at")} datetime, \`order\` int) comment 'A crossing';
create table \`${at("ticket")}\` (${at("ticket.id")} bigint, trip_id bigint, \`${at("ticket.holder")}\` text);
`;
}

export const xml = (text: string, path = "a/M.xml", namespace = "a.M") => `--- ${path}\n${mapperOf(text, namespace)}\n`;
export const select = (sql: string) => xml(`<select id="f" resultType="map">${sql}</select>`);

export const annotated = (members: string) =>
  `--- a/M.java\npackage a; import org.apache.ibatis.annotations.*;\ninterface M {\n${members}\n}\n`;

const PARENTS = {
  plus: "com.baomidou.mybatisplus.core.mapper.BaseMapper",
  flex: "com.mybatisflex.core.BaseMapper",
  tk: "tk.mybatis.mapper.common.Mapper",
};

/** `code` declares the class Trip. */
export const entity = (code: string, library: keyof typeof PARENTS = "plus") =>
  `--- a/Trip.java\npackage a;\n${code}\n--- a/Trips.java\npackage a; @org.apache.ibatis.annotations.Mapper interface Trips extends ${PARENTS[library]}<Trip> {}\n`;

export const desk = (code: string, header = "") =>
  `--- a/Desk.java\npackage a; import com.baomidou.mybatisplus.core.conditions.query.*;\nclass Desk ${header}{ void f(boolean b, String v) {\n${code}\n} }\n`;
