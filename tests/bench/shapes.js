// The texts of two shapes that are hard on a jump: a generator's mappers, and a tree of shared fragments.
import { accessors, capital, column, each, javaHead, mapperHead } from "./texts.js";

const JDBC_TYPES = { String: "VARCHAR", Long: "BIGINT", Integer: "INTEGER", BigDecimal: "DECIMAL", Date: "TIMESTAMP" };
const COMPARISONS = {
  EqualTo: "=",
  NotEqualTo: "<>",
  GreaterThan: ">",
  GreaterThanOrEqualTo: ">=",
  LessThan: "<",
  LessThanOrEqualTo: "<=",
  Like: "like",
  NotLike: "not like",
};
const FLAGS = ["noValue", "singleValue", "betweenValue", "listValue"];

const withId = (fields) => [{ name: "id", type: "Long" }, ...fields];
const members = (fields) =>
  `${each(fields, ({ name, type }) => `    private ${type} ${name};\n`)}${each(fields, accessors)}`;
const nested = (text) => text.replace(/^(?=.)/gm, "    ");

function criteriaMethods({ name, type }) {
  const method = (suffix, parameters, operator, values) => `
        public Criteria and${capital(name)}${suffix}(${parameters}) {
            addCriterion("${column(name)} ${operator}"${values && `, ${values}, "${name}"`});
            return (Criteria) this;
        }`;
  const comparisons = Object.entries(COMPARISONS).filter(([suffix]) => type === "String" || !suffix.endsWith("Like"));
  return [
    method("IsNull", "", "is null", ""),
    method("IsNotNull", "", "is not null", ""),
    ...comparisons.map(([suffix, operator]) => method(suffix, `${type} value`, operator, "value")),
    method("In", `List<${type}> values`, "in", "values"),
    method("NotIn", `List<${type}> values`, "not in", "values"),
    method("Between", `${type} low, ${type} high`, "between", "low, high"),
    method("NotBetween", `${type} low, ${type} high`, "not between", "low, high"),
  ].join("\n");
}

/** Each has a `Criterion` of its own, so the project holds a `noValue` for every table. */
export function exampleClass({ base, name, fields }) {
  const own = { orderByClause: "String", distinct: "boolean", oredCriteria: "List<Criteria>" };
  const criterion = { condition: "String", value: "Object", secondValue: "Object" };
  const listed = (types) => Object.entries(types).map(([field, type]) => ({ name: field, type }));
  return `${javaHead(`${base}.model`, [])}
public class ${name}Example {
${members(listed(own))}

    protected abstract static class GeneratedCriteria {
${nested(members([{ name: "criteria", type: "List<Criterion>" }]))}

        public boolean isValid() {
            return !criteria.isEmpty();
        }
${each(withId(fields), criteriaMethods)}
    }

    public static class Criteria extends GeneratedCriteria {
    }

    public static class Criterion {
${nested(members([...listed(criterion), ...FLAGS.map((flag) => ({ name: flag, type: "boolean" }))]))}
    }
}
`;
}

export function generatedModel({ base, name, fields }) {
  return `${javaHead(`${base}.model`, [])}\npublic class ${name} {\n${members(withId(fields))}\n}\n`;
}

export function generatedInterface({ base, name }) {
  const imports = [`${base}.model.${name}`, `${base}.model.${name}Example`, "org.apache.ibatis.annotations.Param"];
  const both = `@Param("record") ${name} record, @Param("example") ${name}Example example`;
  const methods = [
    ...["long countByExample", "int deleteByExample", `List<${name}> selectByExample`].map(
      (head) => `${head}(${name}Example example)`,
    ),
    ...["int deleteByPrimaryKey", `${name} selectByPrimaryKey`].map((head) => `${head}(Long id)`),
    ...["insert", "insertSelective", "updateByPrimaryKey", "updateByPrimaryKeySelective"].map(
      (method) => `int ${method}(${name} record)`,
    ),
    ...["updateByExample", "updateByExampleSelective"].map((method) => `int ${method}(${both})`),
  ];
  return `${javaHead(`${base}.mapper`, imports)}
public interface ${name}Mapper {
${each(methods, (method) => `    ${method};\n`)}
}
`;
}

function criteriaFragment(id, collection) {
  const tails = [
    "",
    " #{criterion.value}",
    " #{criterion.value} and #{criterion.secondValue}",
    '\n                  <foreach collection="criterion.value" item="each" open="(" separator="," close=")">#{each}</foreach>',
  ];
  const branch = (flag, index) => `                <when test="criterion.${flag}">
                  and \${criterion.condition}${tails[index]}
                </when>`;
  return `  <sql id="${id}">
    <where>
      <foreach collection="${collection}" item="criteria" separator="or">
        <if test="criteria.valid">
          <trim prefix="(" prefixOverrides="and" suffix=")">
            <foreach collection="criteria.criteria" item="criterion">
              <choose>
${each(FLAGS, branch)}
              </choose>
            </foreach>
          </trim>
        </if>
      </foreach>
    </where>
  </sql>`;
}

export function generatedXml(entity) {
  const { base, name } = entity;
  const [type, table, fields] = [`${base}.model.${name}`, column(name), withId(entity.fields)];
  const value = (field, owner = "") => `#{${owner}${field.name},jdbcType=${JDBC_TYPES[field.type]}}`;
  const assignment = (owner) => (field) => `${column(field.name)} = ${value(field, owner)}`;
  const ifSet = (owner, text) =>
    each(fields, (field) => `      <if test="${owner}${field.name} != null">\n        ${text(field)},\n      </if>`);
  const where = (id) => `    <if test="_parameter != null">\n      <include refid="${id}" />\n    </if>`;
  const statement = (tag, id, parameter, more, ...lines) =>
    `  <${tag} id="${id}" parameterType="${parameter}"${more}>\n${lines.join("\n")}\n  </${tag}>`;
  const bracketed = (prefix, text) =>
    `    <trim prefix="${prefix}(" suffix=")" suffixOverrides=",">\n${ifSet("", text)}\n    </trim>`;
  const setAll = (owner) => `    update ${table}\n    set ${fields.map(assignment(owner)).join(",\n      ")}`;
  const setSome = (owner) => `    update ${table}\n    <set>\n${ifSet(owner, assignment(owner))}\n    </set>`;
  const [example, rows, byKey] = [`${type}Example`, ' resultMap="row"', `    where id = ${value(fields[0])}`];
  const [columns, select] = [fields.map((field) => column(field.name)).join(", "), '<include refid="columns" />'];
  const result = (field) =>
    `    <result column="${column(field.name)}" jdbcType="${JDBC_TYPES[field.type]}" property="${field.name}" />`;
  // prettier-ignore
  const statements = [
    statement("select", "selectByExample", example, rows, `    select <if test="distinct">distinct</if> ${select} from ${table}`,
      where("criteria"), '    <if test="orderByClause != null">order by ${orderByClause}</if>'),
    statement("select", "selectByPrimaryKey", "long", rows, `    select ${select} from ${table}`, byKey),
    statement("delete", "deleteByPrimaryKey", "long", "", `    delete from ${table}`, byKey),
    statement("delete", "deleteByExample", example, "", `    delete from ${table}`, where("criteria")),
    statement("insert", "insert", type, "", `    insert into ${table} (${columns})`,
      `    values (${fields.map((field) => value(field)).join(",\n      ")})`),
    statement("insert", "insertSelective", type, "", `    insert into ${table}`,
      bracketed("", (field) => column(field.name)), bracketed("values ", (field) => value(field))),
    statement("select", "countByExample", example, ' resultType="long"', `    select count(*) from ${table}`, where("criteria")),
    statement("update", "updateByExampleSelective", "map", "", setSome("record."), where("updateCriteria")),
    statement("update", "updateByExample", "map", "", setAll("record."), where("updateCriteria")),
    statement("update", "updateByPrimaryKeySelective", type, "", setSome(""), byKey),
    statement("update", "updateByPrimaryKey", type, "", setAll(""), byKey),
  ];
  return `${mapperHead(`${base}.mapper.${name}Mapper`)}
  <resultMap id="row" type="${type}">
${each(fields, result)}
  </resultMap>
${criteriaFragment("criteria", "oredCriteria")}
${criteriaFragment("updateCriteria", "example.oredCriteria")}
  <sql id="columns">${columns}</sql>
${statements.join("\n")}
</mapper>
`;
}

const SHARED = "com.example.common.Filters";
const SYMBOLS = { gt: "&gt;", lt: "&lt;", ge: "&gt;=", le: "&lt;=", eq: "=", ne: "!=", between: "between 0 and" };
const OPERATORS = ["like", "not like", "in", "not in", ...Object.keys(SYMBOLS)];
const GROUPS = ["owner", "status", "period", "label"];
const FILTERS_PER_GROUP = 4;
const filtersOf = (group) => Array.from({ length: FILTERS_PER_GROUP }, (_, index) => `${group}${index}`);
export const SEARCHED_COLUMNS = ["tenant", "name", ...GROUPS.flatMap(filtersOf)];
const SEARCHES = ["search", "count", "ids", "export", "recent"];

export const CONDITION_CLASS = `${javaHead("com.example.common", [])}
public class Condition {
${members([
  { name: "operator", type: "String" },
  { name: "value", type: "Object" },
  { name: "values", type: "List<Object>" },
])}
}
`;

export const QUERY_CLASS = `${javaHead("com.example.common", [])}
public class BaseQuery {
${members([
  { name: "keyword", type: "String" },
  { name: "orders", type: "List<String>" },
  ...GROUPS.flatMap(filtersOf).map((name) => ({ name, type: "Condition" })),
])}
}
`;

function conditionBranch(operator) {
  const values = `<foreach collection="\${object}.values" item="each" open="(" separator="," close=")">#{each}</foreach>`;
  return `      <when test='\${object}.operator == "${operator}"'>
        ${SYMBOLS[operator] ?? operator} ${operator.endsWith("in") ? values : "#{${object}.value}"}
      </when>`;
}

function groupFragment(group) {
  const filter = (name) => `    <if test="query.${name} != null and query.${name}.operator != null">
      and ${name}
      <include refid="${SHARED}.condition"><property name="object" value="query.${name}"/></include>
    </if>`;
  return `  <sql id="${group}">\n${each(filtersOf(group), filter)}\n  </sql>`;
}

/** Three levels: every search includes `where`, which reaches `condition` sixteen times. */
export const SHARED_FRAGMENTS = `${mapperHead(SHARED)}
  <sql id="condition">
    <choose>
${each(OPERATORS, conditionBranch)}
    </choose>
  </sql>
${each(GROUPS, groupFragment)}
  <sql id="where">
    where tenant = #{tenant}
    <if test="query.keyword != null">and name like #{query.keyword}</if>
${each(GROUPS, (group) => `    <include refid="${SHARED}.${group}"/>`)}
    <foreach collection="query.orders" item="order" open="order by " separator=",">\${order}</foreach>
  </sql>
</mapper>
`;

export function queryClass({ base, name, fields }) {
  return `${javaHead(`${base}.query`, ["com.example.common.BaseQuery"])}
public class ${name}Query extends BaseQuery {
${members(fields.slice(0, 4))}
}
`;
}

export function searchInterface({ base, name }) {
  const imports = [`${base}.model.${name}`, `${base}.query.${name}Query`, "org.apache.ibatis.annotations.Param"];
  const parameters = `@Param("query") ${name}Query query, @Param("tenant") Long tenant, @Param("limit") int limit`;
  return `${javaHead(`${base}.mapper`, imports)}
public interface ${name}SearchMapper {
${each(SEARCHES, (search) => `    List<${name}> ${search}(${parameters});\n`)}
}
`;
}

export function searchXml({ base, name, fields }) {
  const filter = (field) =>
    `    <if test="query.${field.name} != null">and ${column(field.name)} = #{query.${field.name}}</if>`;
  const search = (id) => `  <select id="${id}" resultType="${base}.model.${name}">
    select * from (select * from ${column(name)} <include refid="${SHARED}.where"/>) found
    where 1 = 1
${each(fields.slice(0, 4), filter)}
    limit #{limit}
  </select>`;
  return `${mapperHead(`${base}.mapper.${name}SearchMapper`)}\n${each(SEARCHES, search)}\n</mapper>\n`;
}
