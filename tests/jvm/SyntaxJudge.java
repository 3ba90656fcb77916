import java.io.*;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.xml.parsers.SAXParserFactory;
import org.apache.ibatis.builder.xml.XMLMapperEntityResolver;
import org.apache.ibatis.ognl.Ognl;
import org.apache.ibatis.parsing.*;
import org.apache.ibatis.reflection.Reflector;
import org.apache.ibatis.session.Configuration;
import org.w3c.dom.*;
import org.xml.sax.*;
import org.xml.sax.ext.DefaultHandler2;

/**
 * What MyBatis's own parsers and tables say, a line for each answer.
 *
 * <pre>
 * files FOLDER COUNT  "ok", or why FOLDER/0.xml, FOLDER/1.xml... are refused by its XML parser or by OGNL
 * expressions FILE    the same for each line of FILE, by OGNL
 * dtd mapper|config   each declaration of that DTD
 * settings            the names that a config file may set
 * classes PACKAGE...  the public top-level classes of each package of this JDK
 * </pre>
 */
public class SyntaxJudge {
  static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);
  static final Map<String, String> EXPRESSIONS =
      Map.of("if", "test", "when", "test", "foreach", "collection", "bind", "value");

  /** A DTD that MyBatis does not hold would be fetched. Here it counts as one that cannot be had. */
  static final EntityResolver OFFLINE = (publicId, systemId) -> {
    InputSource own = new XMLMapperEntityResolver().resolveEntity(publicId, systemId);
    if (own == null) throw new SAXException("MyBatis does not hold " + systemId);
    return own;
  };

  interface Work {
    void run() throws Exception;
  }

  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "files" -> {
        for (int number = 0; number < Integer.parseInt(args[2]); number++) {
          byte[] bytes = Files.readAllBytes(Path.of(args[1], number + ".xml"));
          judge(() -> parseExpressions(
              new XPathParser(new ByteArrayInputStream(bytes), true, null, OFFLINE).evalNode("/*").getNode()));
        }
      }
      case "expressions" -> Files.readAllLines(Path.of(args[1])).forEach(line -> judge(() -> Ognl.parseExpression(line)));
      case "dtd" -> sayDtd(args[1]);
      case "settings" -> Arrays.stream(new Reflector(Configuration.class).getSetablePropertyNames())
          .filter(name -> Arrays.stream(Configuration.class.getMethods())
              .anyMatch(method -> method.getName().equalsIgnoreCase("set" + name)))
          .forEach(OUT::println);
      default -> {
        for (String name : Arrays.copyOfRange(args, 1, args.length)) sayClasses(name);
      }
    }
  }

  static void judge(Work work) {
    try {
      work.run();
      OUT.println("ok");
    } catch (Exception | Error thrown) {
      OUT.println(thrown.toString().replaceAll("[\\s\\p{Cntrl}]+", " "));
    }
  }

  static void parseExpressions(Node node) throws Exception {
    List<String> expressions = new ArrayList<>();
    if (node instanceof Text text && !"configuration".equals(node.getOwnerDocument().getDocumentElement().getTagName())) {
      new GenericTokenParser("${", "}", content -> expressions.add(content) ? "" : "").parse(text.getData());
    } else if (node instanceof Element element && EXPRESSIONS.containsKey(element.getTagName())) {
      expressions.add(element.getAttribute(EXPRESSIONS.get(element.getTagName())));
    }
    // A variable is filled in before OGNL sees the text.
    for (String expression : expressions) if (!expression.contains("${")) Ognl.parseExpression(expression);
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) parseExpressions(child);
  }

  static void sayDtd(String name) throws Exception {
    var handler = new DefaultHandler2() {
      @Override
      public void elementDecl(String element, String model) {
        OUT.println(element + " " + model);
      }

      @Override
      public void attributeDecl(String element, String attribute, String type, String mode, String value) {
        OUT.println(element + "@" + attribute + " " + type + " " + mode);
      }
    };
    XMLReader reader = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
    reader.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
    reader.setEntityResolver(OFFLINE);
    reader.parse(new InputSource(new StringReader("<!DOCTYPE a SYSTEM 'mybatis-3-" + name + ".dtd'><a/>")));
  }

  static void sayClasses(String packageName) throws Exception {
    String module = packageName.equals("java.sql") ? "java.sql" : "java.base";
    Path folder = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules", module, packageName.replace('.', '/'));
    try (var files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (!name.matches("\\w+\\.class")) continue;
        Class<?> type = Class.forName(packageName + "." + name.replace(".class", ""), false, ClassLoader.getSystemClassLoader());
        if (Modifier.isPublic(type.getModifiers())) OUT.println(type.getName());
      }
    }
  }
}
