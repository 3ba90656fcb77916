// The text of each kind of generated file.

const XML = '<?xml version="1.0" encoding="UTF-8"?>';
const LICENCE = `/*
 * Copyright the example's authors. Use of this file is governed by the licence
 * in the root of the project, and it comes without warranty of any kind.
 */`;

export const capital = (name) => name[0].toUpperCase() + name.slice(1);
export const column = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`).replace(/^_/, "");
export const each = (items, text) => items.map(text).join("\n");

/** Fields in turn, as often as asked for, each with a name of its own for a method. */
function cycle(fields, count) {
  return Array.from({ length: count }, (_, index) => {
    const field = fields[index % fields.length];
    return { ...field, suffix: capital(field.name) + (index < fields.length ? "" : index) };
  });
}

export function javaHead(packageName, imports) {
  const all = ["java.math.BigDecimal", "java.util.Date", "java.util.List", ...imports];
  return `${LICENCE}\npackage ${packageName};\n\n${each(all, (name) => `import ${name};`)}\n`;
}

export function accessors({ name, type }) {
  return `
    public ${type} get${capital(name)}() {
        return ${name};
    }

    public void set${capital(name)}(${type} ${name}) {
        this.${name} = ${name};
    }`;
}

export const BASE_ENTITY = `${javaHead("com.example.common", [])}
public abstract class BaseEntity {
    private Long id;
${accessors({ name: "id", type: "Long" })}
}
`;

export function bean({ base, fields }, folder, className) {
  return `${javaHead(`${base}.${folder}`, ["com.example.common.BaseEntity"])}
public class ${className} extends BaseEntity {
${each(fields, ({ name, type }) => `    /** 字段 ${column(name)} */\n    private ${type} ${name};`)}
${each(fields, accessors)}
}
`;
}

export function mapperInterface({ base, name, fields, finders }) {
  const finder = ({ suffix }) =>
    `    List<${name}> findBy${suffix}(@Param("example") ${name} example, @Param("ids") List<Long> ids);\n`;
  return `${javaHead(`${base}.mapper`, [`${base}.model.${name}`, "org.apache.ibatis.annotations.Param"])}
public interface ${name}Mapper {
    ${name} findById(Long id);

    int insert(${name} row);

    int update(${name} row);

${each(cycle(fields, finders), finder)}
}
`;
}

export function mapperHead(namespace) {
  return `${XML}
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "mybatis-3-mapper.dtd">
<mapper namespace="${namespace}">`;
}

export function mapperXml({ base, name, fields, finders }) {
  const [type, table] = [`${base}.model.${name}`, column(name)];
  const columns = fields.map((field) => column(field.name)).join(", ");
  const assignment = (field) => `      <if test="${field.name} != null">${column(field.name)} = #{${field.name}},</if>`;
  const finder = (field) => `  <select id="findBy${field.suffix}" resultMap="row">
    select <include refid="columns"/>
    from ${table}
    <where>
      <if test="example.${field.name} != null">
        and ${column(field.name)} = #{example.${field.name}}
      </if>
      and id in
      <foreach collection="ids" item="each" open="(" separator="," close=")">#{each}</foreach>
    </where>
  </select>`;
  return `${mapperHead(`${base}.mapper.${name}Mapper`)}
  <resultMap id="row" type="${type}">
    <id property="id" column="id"/>
${each(fields, (field) => `    <result property="${field.name}" column="${column(field.name)}"/>`)}
  </resultMap>
  <sql id="columns">id, ${columns}</sql>
  <select id="findById" resultMap="row">
    select <include refid="columns"/> from ${table} where id = #{id}
  </select>
  <insert id="insert" parameterType="${type}" useGeneratedKeys="true" keyProperty="id">
    insert into ${table} (${columns})
    values (${fields.map((field) => `#{${field.name}}`).join(", ")})
  </insert>
  <update id="update" parameterType="${type}">
    update ${table}
    <set>
${each(fields, assignment)}
    </set>
    where id = #{id}
  </update>
${each(cycle(fields, finders), finder)}
</mapper>
`;
}

export function service({ base, name, fields }, role, methods) {
  const method = (field) => `
    /** Changes ${column(field.name)}, and tells whether it was different. */
    public boolean change${field.suffix}(Long id, ${field.type} value) {
        ${name} row = mapper.findById(id);
        if (row == null) {
            throw new IllegalArgumentException("no ${column(name)} has the id " + id);
        }
        // An equal value needs no write.
        if (value.equals(row.get${capital(field.name)}())) {
            return false;
        }
        row.set${capital(field.name)}(value);
        log.debug("{} is now {}", id, value);
        return mapper.update(row) > 0;
    }`;
  const own = [`${base}.mapper.${name}Mapper`, `${base}.model.${name}`];
  const libraries = ["org.slf4j.Logger", "org.slf4j.LoggerFactory", "org.springframework.stereotype.Component"];
  return `${javaHead(`${base}.${role.toLowerCase()}`, [...own, ...libraries])}
@Component
public class ${name}${role} {
    private static final Logger log = LoggerFactory.getLogger(${name}${role}.class);
    private final ${name}Mapper mapper;

    public ${name}${role}(${name}Mapper mapper) {
        this.mapper = mapper;
    }
${each(cycle(fields, methods), method)}
}
`;
}

export function changelog({ name, fields }, moreColumns = []) {
  return `${XML}
<databaseChangeLog>
  <changeSet id="create-${column(name)}" author="example">
    <createTable tableName="${column(name)}">
${each(["id", ...moreColumns], (more) => `      <column name="${more}" type="Long"/>`)}
${each(fields, (field) => `      <column name="${column(field.name)}" type="${field.type}"/>`)}
    </createTable>
  </changeSet>
</databaseChangeLog>
`;
}

export function springBeans({ base, name }, roles) {
  const definition = (role) => `  <bean id="${name}${role}" class="${base}.${role.toLowerCase()}.${name}${role}"/>`;
  return `${XML}\n<beans>\n${each(roles, definition)}\n</beans>\n`;
}

export const CONFIG = `${XML}
<!DOCTYPE configuration PUBLIC "-//mybatis.org//DTD Config 3.0//EN" "mybatis-3-config.dtd">
<configuration>
  <typeAliases>
    <package name="com.example.common"/>
  </typeAliases>
</configuration>
`;

const coordinates = (artifact) => `<groupId>com.example</groupId><artifactId>${artifact}</artifactId>`;

export function parentPom(modules) {
  return `${XML}
<project>
  ${coordinates("parent")}
  <modules>
${each(modules, (module) => `    <module>${module}</module>`)}
  </modules>
</project>
`;
}

export function modulePom(module, ...dependencies) {
  return `${XML}
<project>
  <parent>${coordinates("parent")}</parent>
  <artifactId>${module}</artifactId>
  <dependencies>
${each(dependencies, (name) => `    <dependency>${coordinates(name)}</dependency>`)}
  </dependencies>
</project>
`;
}
