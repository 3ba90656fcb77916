import java.io.*;
import java.lang.reflect.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.builder.xml.*;
import org.apache.ibatis.datasource.unpooled.UnpooledDataSource;
import org.apache.ibatis.io.Resources;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.*;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/**
 * Judge VERSION FOLDER COUNT: loads the projects FOLDER/0, FOLDER/1... into MyBatis, and calls their mapper methods.
 * A mapper with a method "example" has only that called, and so chooses its own arguments.
 * A project's schema.sql makes its tables, and with a pom.xml only that says whether parameters keep their names.
 * Each line of output is the project's number, "ran", "gave", "threw" or "sql", and a text, with tabs between.
 */
public class Judge {
  static final String TABLE = "create table t (id int auto_increment primary key, name varchar, city varchar);"
      + "insert into t (name, city) values ('1', '1')";
  static final int DEEPEST_ARGUMENT = 4;
  static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);
  static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, null, StandardCharsets.UTF_8);
  /** Many projects differ only in their XML. */
  static final Map<List<String>, Path> COMPILED = new HashMap<>();

  final int number;
  final Path root;

  Judge(int number, Path root) {
    this.number = number;
    this.root = root;
  }

  public static void main(String[] args) throws Exception {
    String version = Configuration.class.getPackage().getImplementationVersion();
    if (!args[0].equals(version)) throw new IllegalStateException("this is MyBatis " + version);
    for (int number = 0; number < Integer.parseInt(args[2]); number++) {
      new Judge(number, Path.of(args[1], "" + number)).judge();
    }
  }

  void say(String kind, String text) {
    OUT.println(number + "\t" + kind + "\t" + text.replaceAll("\\s+", " "));
  }

  void sayThrown(Throwable thrown) {
    StringBuilder text = new StringBuilder();
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) text.append(cause).append(' ');
    say("threw", text.toString());
  }

  static List<Path> filesIn(Path folder, String suffix) throws IOException {
    try (var files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  /** A project that does not compile ends the run, so that it cannot pass for one that MyBatis refuses. */
  Path compile() throws Exception {
    List<Path> sources = filesIn(root, ".java");
    List<String> texts = new ArrayList<>();
    for (Path source : filesIn(root, ".kt")) texts.add(Files.readString(source));
    boolean hasKotlin = !texts.isEmpty();
    for (Path source : sources) texts.add(Files.readString(source));
    Path pom = root.resolve("pom.xml");
    boolean keepsNames = !Files.exists(pom) || Files.readString(pom).contains("parameters");
    boolean hasLombok = texts.toString().contains("lombok.");
    texts.add("" + keepsNames);
    if (COMPILED.containsKey(texts)) return COMPILED.get(texts);
    Path classes = Files.createDirectory(root.resolveSibling(number + "-classes"));
    List<String> options = List.of(keepsNames ? "-parameters" : "-g", hasLombok ? "-proc:full" : "-proc:none", "-d", classes.toString());
    if (!COMPILER.getTask(null, FILES, null, options, null, FILES.getJavaFileObjectsFromPaths(sources)).call()
        || hasKotlin && !compileKotlin(classes)) {
      throw new IllegalStateException("project " + number + " does not compile");
    }
    COMPILED.put(texts, classes);
    return classes;
  }

  /** By reflection, since only one classpath has that compiler. */
  boolean compileKotlin(Path classes) throws Exception {
    Class<?> compiler = Class.forName("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler");
    Thread.currentThread().setContextClassLoader(compiler.getClassLoader());
    String[] words = {"-no-stdlib", "-no-reflect", "-nowarn", "-jvm-target", "17", "-java-parameters",
        "-cp", System.getProperty("java.class.path"), "-d", classes.toString(), root.toString()};
    Method exec = compiler.getMethod("exec", PrintStream.class, String[].class);
    return exec.invoke(compiler.getConstructor().newInstance(), System.err, words).toString().equals("OK");
  }

  void judge() throws Exception {
    Path classes = compile();
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL(), root.toUri().toURL()})) {
      Thread.currentThread().setContextClassLoader(loader);
      Resources.setDefaultClassLoader(loader);
      Configuration configuration;
      try {
        configuration = load(classes, loader);
      } catch (RuntimeException | StackOverflowError thrown) {
        sayThrown(thrown);
        return;
      }
      Collection<Class<?>> mappers = configuration.getMapperRegistry().getMappers();
      for (Class<?> mapper : mappers) {
        // A parent is used through its child.
        if (mappers.stream().noneMatch(other -> other != mapper && mapper.isAssignableFrom(other))) {
          callMethods(configuration, mapper);
        }
      }
      saySql(configuration);
    }
  }

  /** Loads every mapper XML, unless the project's configuration lists its own. */
  Configuration load(Path classes, ClassLoader loader) throws Exception {
    Path settings = root.resolve("mybatis-config.xml");
    Configuration configuration =
        Files.exists(settings) ? new XMLConfigBuilder(contentOf(settings)).parse() : new Configuration();
    if (Files.exists(root.resolve("plus"))) {
      configuration = (Configuration) Class.forName("com.baomidou.mybatisplus.core.MybatisConfiguration").getConstructor().newInstance();
    }
    var database = new UnpooledDataSource("org.h2.Driver", "jdbc:h2:mem:", "", "");
    configuration.setEnvironment(new Environment("judge", new JdbcTransactionFactory(), database));
    configuration.setDatabaseId("h2");
    if (configuration.getMapperRegistry().getMappers().isEmpty()) {
      for (Path file : filesIn(root, ".xml")) {
        if (file.equals(settings) || file.endsWith("pom.xml")) continue;
        String resource = root.relativize(file).toString();
        new XMLMapperBuilder(contentOf(file), configuration, resource, configuration.getSqlFragments()).parse();
      }
    }
    for (Path file : filesIn(classes, ".class")) {
      Class<?> type = loader.loadClass(classes.relativize(file).toString().replace(".class", "").replace('/', '.'));
      boolean isMapper = type.getName().equals("a.M") || type.isAnnotationPresent(Mapper.class);
      if (isMapper && !configuration.hasMapper(type)) configuration.addMapper(type);
    }
    // This throws for the references that loading has put off.
    configuration.getMappedStatementNames();
    return configuration;
  }

  static InputStream contentOf(Path file) throws IOException {
    return new ByteArrayInputStream(Files.readAllBytes(file));
  }

  void callMethods(Configuration configuration, Class<?> mapper) throws Exception {
    List<Method> methods = Arrays.stream(mapper.getMethods()).filter(m -> !Modifier.isStatic(m.getModifiers())).toList();
    List<Method> examples = methods.stream().filter(method -> method.getName().equals("example")).toList();
    for (Method method : examples.isEmpty() ? methods : examples) {
      // Each connection has a database of its own.
      try (SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession()) {
        Path schema = root.resolve("schema.sql");
        session.getConnection().createStatement().execute(Files.exists(schema) ? Files.readString(schema) : TABLE);
        List<Object> arguments = new ArrayList<>();
        for (Type type : method.getGenericParameterTypes()) {
          arguments.add(type == SqlSession.class ? session : madeUp(type, 0));
        }
        Object result = method.invoke(session.getMapper(mapper), arguments.toArray());
        say("ran", method.getName());
        if (Files.exists(schema)) say("gave", shown(result));
      } catch (InvocationTargetException thrown) {
        sayThrown(thrown.getCause());
      }
    }
  }

  /** A project's own objects are shown by those of their fields that have a value. */
  static String shown(Object value) throws ReflectiveOperationException {
    List<String> parts = new ArrayList<>();
    if (value instanceof List<?> items) {
      for (Object item : items) parts.add(shown(item));
      return parts.toString();
    }
    if (value == null || !value.getClass().getName().startsWith("a.") || value instanceof Enum) return "" + value;
    for (Field field : value.getClass().getDeclaredFields()) {
      field.setAccessible(true);
      if (field.get(value) != null) parts.add(field.getName() + "=" + shown(field.get(value)));
    }
    return "{" + String.join(" ", parts) + "}";
  }

  void saySql(Configuration configuration) {
    if (!configuration.hasStatement("a.M.f")) return;
    var source = configuration.getMappedStatement("a.M.f").getSqlSource();
    if (source instanceof org.apache.ibatis.scripting.defaults.RawSqlSource) say("sql", source.getBoundSql(null).getSql());
  }

  /** A value with nothing null or empty in it, so that MyBatis follows each path and enters each loop. */
  static Object madeUp(Type type, int depth) throws ReflectiveOperationException {
    Type[] arguments = type instanceof ParameterizedType generic ? generic.getActualTypeArguments() : new Type[0];
    Type erased = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    if (!(erased instanceof Class<?> raw) || raw == String.class || raw == Object.class) return "1";
    if (raw == int.class || raw == Integer.class) return 1;
    if (raw == long.class || raw == Long.class) return 1L;
    if (raw == byte.class) return (byte) 1;
    if (raw == boolean.class) return true;
    if (raw == RowBounds.class) return RowBounds.DEFAULT;
    if (raw.isEnum()) return raw.getEnumConstants()[0];
    if (raw == List.class) return new ArrayList<>(List.of(madeUp(arguments[0], depth)));
    if (raw == Set.class) return new HashSet<>(Set.of(madeUp(arguments[0], depth)));
    if (raw == Map.class) return new HashMap<>(Map.of(madeUp(arguments[0], depth), madeUp(arguments[1], depth)));
    if (raw.isArray()) {
      Object array = Array.newInstance(raw.getComponentType(), 1);
      Array.set(array, 0, madeUp(raw.getComponentType(), depth));
      return array;
    }
    if (raw.getName().equals("kotlin.coroutines.Continuation")) return null;
    Constructor<?> constructor = raw.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    List<Object> values = new ArrayList<>();
    for (Type parameter : constructor.getGenericParameterTypes()) values.add(madeUp(parameter, depth + 1));
    Object bean = constructor.newInstance(values.toArray());
    for (Field field : raw.getDeclaredFields()) {
      if (Modifier.isFinal(field.getModifiers()) || depth >= DEEPEST_ARGUMENT) continue;
      field.setAccessible(true);
      field.set(bean, madeUp(field.getGenericType(), depth + 1));
    }
    return bean;
  }
}
