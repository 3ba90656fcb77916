import { jumps, staysPut } from "../../../support/navigation";
import { file, java, mapper, model, xml } from "../files";

const annotated = (annotations: string, parameters = "User u") =>
  mapper(`${annotations}\nList<User> find(${parameters});`);

describe("annotated SQL", () => {
  for (const annotation of [
    '@Select("a = #{‸name}")',
    '@Insert({"a", "\\"b\\" = ${‸name}"})',
    '@Update(value = "a\\n" + TABLE\n + "#{‸name}")',
    '@Delete("""\n  a = "b" \\\n  #{‸name}\n  """)',
    `@Select({"<script>", "<if test='‸name != null'>a</if>", "</script>"})`,
    '@Select("<script><if test=\\"id > 0 and ‸name\\">a</if></script>")',
    '@Select("""\n <script>\n <if test="‸name"/>\n </script>""")',
    '@Select("a") @SelectKey(statement = "#{‸name}", keyProperty = "id")',
    '@Select.List({@Select(value = "#{‸name}", databaseId = "h2")})',
  ]) {
    jumps(`binds ${vim.inspect(annotation)}`, annotated(annotation) + model("»name"));
  }
  jumps(
    "has loops over several strings",
    annotated(`@Select({"<script><foreach collection='roles'", "item='r'>",\n "#{r.‸title}", "</foreach></script>"})`) +
      model("»title"),
  );
  jumps("is found from its parameter", annotated('@Select("#{»a} #{b}")', "long ‸a, long b"));
  jumps("is found from its method", mapper('@»Select("a") int ‸find();'));
  jumps("has no tags outside a script", mapper(`@Select("a <if test='‸name'/>") int »find(User u);`) + model());
  staysPut(
    "is not another library's",
    file("D.java", 'import androidx.room.Insert; interface D { @Insert("#{‸id}") int add(long id); }'),
  );
});

describe("annotated results", () => {
  const ROW = '@Select("a") @Results(id = "»row") User other();';
  jumps("name a resultMap in XML", annotated('@Select("a") @ResultMap("‸row")') + xml('<resultMap id="»row"/>'));
  jumps("name one of @Results", annotated(`${ROW} @Select("a") @ResultMap({"x", "‸row"})`));
  jumps("are named from XML", mapper(ROW) + xml('<select id="s" resultMap="‸row"/>'));
  jumps(
    "lead from an id to its users",
    annotated('@Select("a") @Results(id = "‸row") User other();\n@Select("a") @ResultMap("»row")'),
  );
  staysPut(
    "name none of another mapper",
    annotated('@Select("a") @ResultMap("‸row")') + xml('<resultMap id="row"/>', "a.N"),
  );
  jumps(
    "name a property of the row",
    annotated('@Select("a") @Results({@Result(column = "c", property = "address.‸city")})') + model("»city"),
  );
  staysPut(
    "name no property of the parameter",
    annotated('@Select("a") @Result(property = "‸title")', "Role r") + model(),
  );
  jumps(
    "name a property of each child's row",
    java('interface B<T> { @Select("a") @MapKey("‸name") Map<String, T> all(); }') +
      java("interface M extends B<User> {}") +
      model("»name"),
  );
  jumps(
    "name a select in @One",
    annotated('@Select("a") @Result(property = "address", one = @One(select = "‸a.N.one"))') +
      xml('<select id="»one"/>', "a.N"),
  );
  jumps(
    "name a select in @Many",
    annotated('@Select("b") Role »all();\n@Select("a") @Results(@Result(many = @Many(select = "‸all")))'),
  );
  staysPut(
    "name no select of another mapper",
    annotated('@Select("a") @Result(one = @One(select = "‸one"))') + xml('<select id="one"/>', "a.N"),
  );
});

describe("a provider", () => {
  jumps(
    "is found by its method's name",
    annotated('@SelectProvider(type = P.class, method = "‸sql")') +
      java("class P { String »sql() {} String find() {} }"),
  );
  jumps(
    "is found from the mapper's method",
    mapper("@InsertProvider(P.class) int ‸add();") + java("class P { String »provideSql() {} String add() {} }"),
  );
  jumps(
    "may resolve the method by name",
    mapper("@UpdateProvider(P.class) int ‸add(); class P implements ProviderMethodResolver { String »add() {} }"),
  );
  jumps(
    "leads back",
    mapper('@SelectProvider(type = P.class, method = "sql") int »find();') + java("class P { String ‸sql() {} }"),
  );
  jumps(
    "leads back from a method named like a getter",
    mapper('@SelectProvider(type = P.class, method = "getSql") int »find();') + java("class P { String ‸getSql() {} }"),
  );
  staysPut(
    "is not a namesake",
    annotated('@SelectProvider(type = P.class, method = "‸sql")') +
      java("class P {}") +
      java("class Q { String sql() {} }"),
  );
});
