import java.io.*;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.session.SqlSessionFactory;
import org.springframework.boot.*;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.support.*;
import org.springframework.util.ClassUtils;

/**
 * BootJudge FOLDER RUN...: starts the applications whose resources Maven has copied. A run is a project's folder, "="
 * and an argument for it. Each line of output is the folder, "sql" or "threw", and a text, with tabs between.
 */
public class BootJudge {
  static final PrintStream OUT = System.out;
  static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

  public static void main(String[] args) throws Exception {
    System.setOut(System.err);
    for (String run : Arrays.copyOfRange(args, 1, args.length)) {
      String[] parts = run.split("=", 2);
      judge(parts[0], Path.of(args[0], parts[0]), parts[1]);
    }
  }

  static void compile(Path root, Path classes) throws IOException {
    try (var files = Files.walk(root.resolve("src"))) {
      var sources = FILES.getJavaFileObjectsFromPaths(files.filter(file -> file.toString().endsWith(".java")).toList());
      List<String> options = List.of("-parameters", "-proc:none", "-d", Files.createDirectories(classes).toString());
      if (!COMPILER.getTask(null, FILES, null, options, null, sources).call()) {
        throw new IllegalStateException(root + " does not compile");
      }
    }
  }

  /** The starters keep a resolver in a static field, which would remember the folders of the run before. */
  static void clearResolvers() throws IllegalAccessException {
    for (String name : List.of(
        "org.mybatis.spring.boot.autoconfigure.MybatisProperties",
        "org.mybatis.spring.SqlSessionFactoryBean",
        "com.baomidou.mybatisplus.autoconfigure.MybatisPlusProperties",
        "com.baomidou.mybatisplus.extension.spring.MybatisSqlSessionFactoryBean")) {
      if (!ClassUtils.isPresent(name, null)) continue;
      for (var field : ClassUtils.resolveClassName(name, null).getDeclaredFields()) {
        if (field.getType() != ResourcePatternResolver.class) continue;
        field.setAccessible(true);
        ((PathMatchingResourcePatternResolver) field.get(null)).clearCache();
      }
    }
  }

  static void judge(String name, Path root, String argument) throws Exception {
    Path classes = root.resolve("target/classes");
    compile(root, classes);
    URL[] classpath = {classes.toUri().toURL(), root.resolve("dao/target/classes").toUri().toURL()};
    try (var loader = new URLClassLoader(classpath)) {
      Thread.currentThread().setContextClassLoader(loader);
      clearResolvers();
      var application = new SpringApplication(new DefaultResourceLoader(loader), loader.loadClass("shop.App"));
      application.setBannerMode(Banner.Mode.OFF);
      application.setRegisterShutdownHook(false);
      application.setDefaultProperties(Map.of("logging.level.root", "off"));
      try (var context = application.run(argument.isEmpty() ? new String[0] : new String[] {argument})) {
        for (SqlSessionFactory factory : context.getBeansOfType(SqlSessionFactory.class).values()) {
          for (Object entry : factory.getConfiguration().getMappedStatements()) {
            // An id that two namespaces have is listed as an ambiguity.
            if (entry instanceof MappedStatement statement) say(name, "sql", statement.getBoundSql(null).getSql());
          }
        }
      } catch (RuntimeException thrown) {
        StringBuilder text = new StringBuilder();
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) text.append(cause).append(' ');
        say(name, "threw", text.toString());
      }
    }
  }

  static void say(String name, String kind, String text) {
    OUT.println(name + "\t" + kind + "\t" + text.replaceAll("\\s+", " "));
  }
}
