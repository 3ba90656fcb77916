// Writes a seeded Maven project. As in real ones, most of its files have nothing to do with MyBatis.
import fs from "node:fs";
import path from "node:path";
import * as shapes from "./shapes.js";
import * as texts from "./texts.js";

const FILES_PER_MODULE = 500;
const NOUNS = `Account Address Batch Brand Budget Carrier Claim Contract Coupon Customer Device Invoice Ledger Member
  Notice Order Parcel Payment Policy Product Refund Region Review Route Shift Stock Supplier Task Ticket Voucher`.split(
  /\s+/,
);
const TRAITS = "Code Name Status Count Note Level Rank Total Label Owner Source Time".split(" ");
const TYPES = ["String", "String", "Long", "Integer", "BigDecimal", "Date"];
const ROLES = `Service Controller Validator Converter Exporter Importer Listener Scheduler Auditor Notifier Cache
  Reporter`.split(/\s+/);

/** Gives whole numbers below a limit, the same on any machine. */
function seededRandom(seed) {
  let state = seed;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

function newEntity(random, module, name) {
  const pick = (items) => items[random(items.length)];
  const names = new Set(Array.from({ length: 5 + random(14) }, () => pick(NOUNS).toLowerCase() + pick(TRAITS)));
  const fields = [...names].map((field) => ({ name: field, type: pick(TYPES) }));
  return { module, name, base: `com.example.${module}`, fields, finders: 1 + random(5) };
}

function javaPath({ module }, folder, name) {
  return `${module}/src/main/java/com/example/${module}/${folder}/${name}.java`;
}

function mapperPath({ module, name }) {
  return `${module}/src/main/resources/mapper/${name}Mapper.xml`;
}

function* mapperFiles(entity) {
  yield [javaPath(entity, "model", entity.name), texts.bean(entity, "model", entity.name)];
  yield [javaPath(entity, "mapper", `${entity.name}Mapper`), texts.mapperInterface(entity)];
  yield [mapperPath(entity), texts.mapperXml(entity)];
}

function* otherFiles(random, entity, moreColumns) {
  const { module, name } = entity;
  for (const view of ["Request", "Response", "Event"]) {
    yield [javaPath(entity, "api", name + view), texts.bean(entity, "api", name + view)];
  }
  for (const role of ROLES) {
    yield [javaPath(entity, role.toLowerCase(), name + role), texts.service(entity, role, 1 + random(8))];
  }
  yield [`${module}/src/main/resources/changelog/${name}.xml`, texts.changelog(entity, moreColumns)];
  yield [`${module}/src/main/resources/spring/${name}.xml`, texts.springBeans(entity, ROLES)];
}

const BASE_ENTITY = "common/src/main/java/com/example/common/BaseEntity.java";

function* generatorFiles(entity) {
  yield [javaPath(entity, "model", entity.name), shapes.generatedModel(entity)];
  yield [javaPath(entity, "model", `${entity.name}Example`), shapes.exampleClass(entity)];
  yield [javaPath(entity, "mapper", `${entity.name}Mapper`), shapes.generatedInterface(entity)];
  yield [mapperPath(entity), shapes.generatedXml(entity)];
}

function* searchFiles(entity) {
  yield* mapperFiles(entity);
  yield [javaPath(entity, "query", `${entity.name}Query`), shapes.queryClass(entity)];
  yield [javaPath(entity, "mapper", `${entity.name}SearchMapper`), shapes.searchInterface(entity)];
  yield [mapperPath({ ...entity, name: `${entity.name}Search` }), shapes.searchXml(entity)];
}

const SHARED_FRAGMENTS = "common/src/main/resources/mapper/Filters.xml";

/** The files that a shape has once, and those of its first entities. `starts` says where its hardest jumps start. */
export const SHAPES = {
  generator: {
    title: "140 mappers with an Example class each",
    size: 2_940,
    shared: [],
    count: 140,
    filesOf: generatorFiles,
    starts: [
      { label: "the uses of noValue", files: "Example.java$", pattern: "private boolean ()noValue" },
      { label: "the uses of a table's id", files: "/model/%a+%d+.java$", pattern: "private Long ()id" },
    ],
  },
  fragments: {
    title: "A tree of fragments that 350 statements include",
    size: 2_700,
    shared: [
      [SHARED_FRAGMENTS, shapes.SHARED_FRAGMENTS],
      ["common/src/main/java/com/example/common/Condition.java", shapes.CONDITION_CLASS],
      ["common/src/main/java/com/example/common/BaseQuery.java", shapes.QUERY_CLASS],
    ],
    // The namespace of the shared fragments names no interface.
    unbound: 1,
    count: 70,
    filesOf: searchFiles,
    moreColumns: shapes.SEARCHED_COLUMNS,
    starts: [
      { label: "the uses of a parameter", files: "SearchMapper.java$", pattern: "Long ()tenant" },
      { label: "a name at the top of the tree", files: "Filters.xml$", pattern: "#{query.()keyword" },
      { label: "a name at its foot", files: "Filters.xml$", pattern: "#{%${object}.()value" },
      { label: "the uses of a field that it reads", files: "/Condition.java$", pattern: "String ()operator" },
    ],
  },
};

function* projectFiles(size, shape) {
  const random = seededRandom(1);
  const modules = Array.from({ length: Math.ceil(size / FILES_PER_MODULE) }, (_, index) => `module${index}`);
  yield ["pom.xml", texts.parentPom(["common", ...modules])];
  yield ["common/pom.xml", texts.modulePom("common")];
  yield [BASE_ENTITY, texts.BASE_ENTITY];
  yield ["common/src/main/resources/mybatis-config.xml", texts.CONFIG];
  for (const module of modules) yield [`${module}/pom.xml`, texts.modulePom(module, "common")];
  yield* shape?.shared ?? [];
  for (let serial = 0; ; serial++) {
    const name = NOUNS[random(NOUNS.length)] + NOUNS[random(NOUNS.length)] + serial;
    const entity = newEntity(random, modules[serial % modules.length], name);
    yield* serial < shape?.count ? shape.filesOf(entity) : mapperFiles(entity);
    yield* otherFiles(random, entity, shape?.moreColumns);
  }
}

function write(folder, file, text) {
  fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
  fs.writeFileSync(path.join(folder, file), text);
}

/** Without a shape, one file in twenty is a mapper, and every mapper uses the inherited field `id`. */
export function generateProject(folder, size, shape) {
  let count = 0;
  for (const [file, text] of projectFiles(size, shape)) {
    write(folder, file, text);
    // A mapper is never left without its XML.
    if (++count >= size && !/\/(model|mapper)\/\w+\.java$/.test(file)) return;
  }
}

/** Adds mappers of 10,000 lines, of 3,000 and of 1,600 conditions. Gives the files that the extreme cases start from. */
export function addLargeMappers(folder) {
  const add = (name, lines) => {
    const entity = newEntity(seededRandom(lines), "module0", name);
    while (texts.mapperXml(entity).split("\n").length <= lines) entity.finders++;
    for (const [file, text] of mapperFiles(entity)) write(folder, file, text);
    return mapperPath(entity);
  };
  const wide = add("Search", 40);
  const text = fs.readFileSync(path.join(folder, wide), "utf8");
  const { 0: condition, index } = [...text.matchAll(/<if test="example\.[^]*?<\/if>/g)].at(-1);
  write(folder, wide, text.slice(0, index) + `${condition}\n      `.repeat(1599) + text.slice(index));
  return {
    wide,
    small: add("Memo", 1),
    medium: add("Journal", 3_000),
    long: add("Archive", 10_000),
    baseEntity: BASE_ENTITY,
  };
}
