import { keysOf } from "../../../src/mybatis/index/file-keys";
import { Key } from "../../../src/mybatis/index/keys";
import { parseSource, SKIMMING } from "../../../src/mybatis/parser/source";
import { mutate, seededRandom } from "../../support/mutations";
import { JAVA_SAMPLES } from "../../support/samples";

const ROUNDS = 500;

describe("a skimmed Java file", () => {
  const BEAN = `package a;
    public class Order extends Base<Key> {
      private Buyer buyer; static Cache cache = new Cache(); List<Line> lines; Note[] notes; a.b.Coupon coupon;
      @Deprecated public Invoice getInvoice() { return null; }
      Order(Source source) {}
      void setPayer(Payer payer) {} void setPair(Left left, Right right) {} void setTags(List<Tag> tags) {}
      Result send(Target target, List<Parcel> parcels) { return "}"; } native Handle open(Door door);
      Stamp stamp()[] { return null; } <T extends Bound> T convert(Shape shape) throws Failure { return null; }
      class Inner { Part part; Inner setPart(Other other) { return this; } }
      interface Sender { Receipt send(Letter letter); }
    }`;
  const keys = (text: string, backends?: typeof SKIMMING) => keysOf(parseSource("A.java", text, backends));

  it("leaves plain members out, and still holds their types", () => {
    const [order] = parseSource("A.java", BEAN, SKIMMING).java!.types;
    assert.same(
      ["setPair", "setTags", "open", "stamp", "convert"],
      order.methods.map(({ name }) => name),
    );
    const held =
      "Bound Buyer Cache Coupon Handle Invoice Key Letter Line Note Other Part Payer Receipt Result Stamp T Tag";
    assert.same(
      held.split(" ").map((name) => Key.holderOf(name)),
      keys(BEAN, SKIMMING).filter((key) => key.startsWith(Key.holderOf(""))),
    );
  });

  for (const [name, sample] of Object.entries({ ...JAVA_SAMPLES, bean: BEAN })) {
    it(`gives the keys of the whole file for mutations of the ${name} sample`, () => {
      const random = seededRandom(sample.length);
      for (const round of $range(0, ROUNDS)) {
        const text = round === 0 ? sample : mutate(random, sample);
        assert.same(keys(text), keys(text, SKIMMING), `round ${round}:\n${text}`);
      }
    });
  }

  it("is read whole where its code may hold SQL or set MyBatis up", () => {
    for (const body of ['return "#{id}";', "return new org.mybatis.spring.SqlSessionFactoryBean();"]) {
      const text = `class A { Object make() { ${body} } }`;
      assert.same(parseSource("A.java", text), parseSource("A.java", text, SKIMMING));
    }
  });
});
