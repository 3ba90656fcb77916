import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.sql.*;
import java.util.*;
import org.apache.ibatis.builder.xml.XMLMapperBuilder;
import org.apache.ibatis.datasource.unpooled.UnpooledDataSource;
import org.apache.ibatis.mapping.*;
import org.apache.ibatis.scripting.xmltags.OgnlCache;
import org.apache.ibatis.session.*;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/**
 * SqlJudge URL FILE: answers the requests in FILE. U+001E parts them, and U+001F their fields:
 * "script" DDL, which makes the tables; "prepare" SQL; "render" or "call" XML ID PARAMETER DATABASE_ID, where PARAMETER is OGNL.
 * An answer is a text, U+001F, why it was refused, and U+001E.
 */
public class SqlJudge {
  static final long STARTUP_MS = 120_000;
  static String url;
  static Connection calling;
  static Connection preparing;

  /** It has a value for every name that it was not given. */
  public static class Values extends HashMap<String, Object> {
    public Values(Map<String, Object> given) {
      super(given);
    }

    @Override
    public Object get(Object name) {
      return containsKey(name) ? super.get(name) : List.of("label", "word").contains(name) ? "1" : (Object) 1;
    }
  }

  public static void main(String[] args) throws Exception {
    url = args[0];
    var out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    for (String request : Files.readString(Path.of(args[1])).split("\u001e")) {
      String[] fields = request.split("\u001f", -1);
      var text = new StringBuilder();
      String refusal = "";
      try {
        if (fields[0].equals("script")) runScript(fields[1]);
        else if (fields[0].equals("prepare")) text.append(prepare(fields[1]));
        else call(fields, text);
      } catch (SQLException | RuntimeException thrown) {
        Throwable cause = thrown;
        while (!(cause instanceof SQLException) && cause.getCause() != null) cause = cause.getCause();
        refusal = (cause instanceof SQLException refused ? refused.getErrorCode() : "MyBatis") + " " + cause.getMessage();
      }
      out.print(text + "\u001f" + refusal + "\u001e");
    }
  }

  static Connection connect(String options) throws Exception {
    for (long end = System.currentTimeMillis() + STARTUP_MS; ; Thread.sleep(100)) {
      try {
        return DriverManager.getConnection(url + options);
      } catch (SQLException early) {
        if (System.currentTimeMillis() > end) throw new Error("the server does not answer", early);
      }
    }
  }

  static void runScript(String script) throws Exception {
    boolean isMySql = url.startsWith("jdbc:mysql");
    calling = connect(isMySql ? "&allowMultiQueries=true" : "");
    String fresh = isMySql
        ? "drop database if exists judge; create database judge; use judge; "
        : "drop schema public cascade; create schema public; ";
    try (var statement = calling.createStatement()) {
      statement.execute(fresh + script);
    }
    calling.setAutoCommit(false);
    if (!isMySql) return;
    preparing = connect("&useServerPrepStmts=true&emulateUnsupportedPstmts=false");
    preparing.setCatalog("judge");
  }

  static int prepare(String sql) throws SQLException {
    try (var statement = preparing.prepareStatement(sql)) {
      return statement.getParameterMetaData().getParameterCount();
    }
  }

  @SuppressWarnings("unchecked")
  static Object withDefaults(Object value) {
    if (value instanceof List<?> list) return new ArrayList<>(list.stream().map(SqlJudge::withDefaults).toList());
    if (!(value instanceof Map)) return value;
    var values = new Values((Map<String, Object>) value);
    values.replaceAll((name, inner) -> withDefaults(inner));
    return values;
  }

  static void call(String[] fields, StringBuilder text) throws SQLException {
    var configuration = new Configuration(new Environment("judge", new JdbcTransactionFactory(), new UnpooledDataSource()));
    configuration.setDatabaseId(fields[4]);
    var xml = new ByteArrayInputStream(fields[1].getBytes(StandardCharsets.UTF_8));
    new XMLMapperBuilder(xml, configuration, "M.xml", configuration.getSqlFragments()).parse();
    Object parameter = withDefaults(OgnlCache.getValue(fields[3], Map.of()));
    MappedStatement statement = configuration.getMappedStatement(fields[2]);
    text.append(statement.getBoundSql(parameter).getSql());
    if (fields[0].equals("render")) return;
    SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession(calling);
    try {
      if (statement.getSqlCommandType() == SqlCommandType.SELECT) session.selectList(fields[2], parameter);
      else session.update(fields[2], parameter);
    } finally {
      calling.rollback();
    }
  }
}
