import java.nio.file.*;
import java.sql.*;
import liquibase.Liquibase;
import liquibase.database.jvm.JdbcConnection;
import liquibase.resource.DirectoryResourceAccessor;
import org.flywaydb.core.Flyway;

/**
 * SchemaJudge URL HOW FOLDER FILE...: makes the tables by "script", "flyway" or "liquibase", and prints a line
 * "column TABLE COLUMN IS_NULLABLE" for each row of information_schema.columns.
 */
public class SchemaJudge {
  static final long STARTUP_MS = 120_000;

  static Connection connect(String url) throws Exception {
    for (long end = System.currentTimeMillis() + STARTUP_MS; ; Thread.sleep(100)) {
      try {
        return DriverManager.getConnection(url);
      } catch (SQLException early) {
        if (System.currentTimeMillis() > end) throw new Error("the server does not answer", early);
      }
    }
  }

  public static void main(String[] args) throws Exception {
    System.setProperty("liquibase.analytics.enabled", "false");
    boolean isMySql = args[0].startsWith("jdbc:mysql");
    connect(args[0]).createStatement().execute(isMySql ? "create database judge" : "select 1");
    String url = isMySql ? args[0].replace("/?", "/judge?allowMultiQueries=true&") : args[0];
    Path folder = Path.of(args[2]);
    if (args[1].equals("flyway")) {
      Flyway.configure().dataSource(url, null, null).locations("filesystem:" + folder.resolve("db")).load().migrate();
    } else if (args[1].equals("liquibase")) {
      new Liquibase(args[3], new DirectoryResourceAccessor(folder), new JdbcConnection(connect(url))).update("");
    } else {
      for (int at = 3; at < args.length; at++) connect(url).createStatement().execute(Files.readString(folder.resolve(args[at])));
    }
    var rows = connect(url).createStatement().executeQuery(
        "select table_name, column_name, is_nullable from information_schema.columns where table_schema in ('judge', 'public')");
    while (rows.next()) System.out.println("column " + rows.getString(1) + " " + rows.getString(2) + " " + rows.getString(3));
    System.exit(0);
  }
}
