import { accepts, reports } from "../../support/loading/ours";
import { app, config, file, java, mapper, pom, RESOURCES, yaml } from "../../support/loading/pieces";

const pen = (mark = "»", head = "public interface PenMapper", packageName = "shop.dao") =>
  java(`${packageName}.PenMapper`, `${head} { int ${mark}count(); }`);
const beans = (body: string) => file(`${RESOURCES}/beans.xml`, `<beans>${body}</beans>`);

describe("an interface with no XML is a mapper by", () => {
  for (const [name, text] of Object.entries({
    "@MapperScan": app('@MapperScan("shop.dao")'),
    "a list with a wildcard": app('@MapperScan(basePackages = {"x", "shop.**.dao"})'),
    "a class of its package": app("@MapperScan(basePackageClasses = shop.dao.PenMapper.class)"),
    "@MapperScans and a constant": app("@MapperScans({@MapperScan(App.DAO)})", 'static final String DAO = "shop.dao";'),
    "a placeholder": pom() + app('@MapperScan("${base}.dao")') + yaml("base: shop"),
    "a scanner bean": beans(
      '<bean class="org.mybatis.spring.mapper.MapperScannerConfigurer"><property name="basePackage" value="x; shop.dao"/></bean>',
    ),
    "one in Java": app(
      "",
      'Object s() { var s = new MapperScannerConfigurer(); s.setBasePackage("shop.dao"); return s; }',
    ),
    "<mybatis:scan>": beans('<mybatis:scan base-package="shop.dao"/>'),
    "a mapper bean": beans(
      '<bean class="org.mybatis.spring.mapper.MapperFactoryBean" p:mapperInterface="shop.dao.PenMapper"/>',
    ),
    "<mapper class>": config('<mappers><mapper class="shop.dao.PenMapper"/></mappers>'),
    "<package>": config('<mappers><package name="shop.dao"/></mappers>'),
    addMapper: app("", "void f() { configuration.addMapper(shop.dao.PenMapper.class); }"),
    "a wide scan and a neighbour that has XML":
      app("@MapperScan") + java("shop.dao.BookMapper", "interface BookMapper { int count(); }") + mapper("B.xml"),
  })) {
    reports(name, "missing-statement", text + pen());
  }
  reports(
    "the annotation that the scan asks for",
    "missing-statement",
    app('@MapperScan(value = "shop", annotationClass = Dao.class)') + pen("»", "@Dao interface PenMapper"),
  );
  reports(
    "the marker that it asks for",
    "missing-statement",
    app('@MapperScan(value = "shop", markerInterface = Dao.class)') +
      java("shop.dao.Dao", "interface Dao {}") +
      pen("»", "interface PenMapper extends Dao"),
  );
});

describe("an interface is no mapper", () => {
  const SCAN = app('@MapperScan("shop.dao")');
  accepts("outside the package", SCAN + pen("", "interface PenMapper", "shop.daos"));
  accepts(
    "without the annotation that the scan asks for",
    app('@MapperScan(value = "shop.dao", annotationClass = Mapper.class)') + pen(""),
  );
  accepts(
    "by a wide scan alone",
    app('@MapperScan("shop")') + pen("", "interface PenMapper", "shop.events") + pen("", "interface PenMapper", "shop"),
  );
  accepts("when another framework implements it", SCAN + pen("", '@FeignClient("pens") interface PenMapper'));
  accepts(
    "when it extends another framework's",
    SCAN + pen("", "interface PenMapper extends JpaRepository<Pen, Long>"),
  );
  accepts("when it is a generic parent that nothing extends yet", SCAN + pen("", "interface PenMapper<T>"));
  accepts("when a class implements it", SCAN + pen("") + java("shop.dao.Pens", "class Pens implements PenMapper {}"));
  accepts("by the scan of an unrelated module", app('@MapperScan("shop.dao")', "", "other/") + pen(""));
  accepts("by a placeholder with no value", app('@MapperScan("${base}.dao")') + pen(""));
});
