import java.math.BigDecimal;
import java.sql.*;
import java.time.*;
import java.util.*;
import org.apache.ibatis.annotations.*;
import org.apache.ibatis.datasource.unpooled.UnpooledDataSource;
import org.apache.ibatis.logging.stdout.StdOutImpl;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.*;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** Inserts rows through MyBatis, which logs them, or runs the SQL in the given files. Then it prints the table. */
public class Logger {
  public interface Rows {
    @Insert("insert into t values (#{n}, concat('?', #{text}), #{price}, #{flag}, #{day}, #{time}, #{stamp}, 1-#{n}) /* ? */")
    void add(@Param("n") long n, @Param("text") String text, @Param("price") BigDecimal price, @Param("flag") Boolean flag,
        @Param("day") LocalDate day, @Param("time") LocalDateTime time, @Param("stamp") java.util.Date stamp);

    @Insert("insert into t (a, b) values (#{n}, #{text})")
    void note(@Param("n") long n, @Param("text") String text);

    @Delete("""
        delete from t -- only this one, and don't ask why?
        where a = #{n}""")
    void remove(long n);
  }

  public static void main(String[] files) throws Exception {
    var source = new UnpooledDataSource("org.h2.Driver", "jdbc:h2:mem:log", null);
    var configuration = new Configuration(new Environment("a", new JdbcTransactionFactory(), source));
    configuration.setLogImpl(StdOutImpl.class);
    configuration.addMapper(Rows.class);
    SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession(ExecutorType.BATCH);
    Statement plain = session.getConnection().createStatement();
    plain.execute("create table t (a bigint, b text, c decimal(9, 2), d boolean, e date, f timestamp, g timestamp, h bigint)");
    for (String file : files) plain.execute(java.nio.file.Files.readString(java.nio.file.Path.of(file)));
    if (files.length == 0) {
      Rows rows = session.getMapper(Rows.class);
      LocalDate day = LocalDate.of(2026, 1, 2);
      rows.add(-1, "it's, f(x), two\nlines", new BigDecimal("1E+2"), true, day, day.atTime(3, 4), new java.util.Date(86_400_123));
      rows.add(2, "", null, null, null, day.atTime(3, 4, 5, 6000), null);
      rows.note(3, "late (fog)\nsails at noon");
      rows.note(4, "\nC:\\new");
      rows.note(5, "gone");
      rows.remove(5);
      session.flushStatements();
    }
    for (ResultSet row = plain.executeQuery("select * from t"); row.next(); )
      for (int column = 1; column <= 8; column++) System.out.println("cell " + String.valueOf(row.getString(column)).replace("\n", "|"));
  }
}
