// A program that runs every statement of the example project.
import { java, javac, mybatisClasspath } from "./jvm";
import { createFolder } from "./project";

export const TOUR = `
import com.example.shop.mapper.*;
import com.example.shop.model.*;
import java.util.List;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.plugin.*;
import org.apache.ibatis.io.Resources;
import org.apache.ibatis.session.*;

public class Tour {
  @Intercepts(@Signature(type = StatementHandler.class, method = "parameterize", args = java.sql.Statement.class))
  static class Spy implements Interceptor {
    public Object intercept(Invocation call) throws Throwable {
      Object result = call.proceed();
      System.out.println(call.getArgs()[0].toString().replaceFirst("^[^:]*:", "").replaceAll("\\\\s+", " "));
      return result;
    }
  }

  public static void main(String[] args) throws Exception {
    SqlSessionFactory factory = new SqlSessionFactoryBuilder().build(Resources.getResourceAsStream("mybatis-config.xml"));
    factory.getConfiguration().addInterceptor(new Spy());
    SqlSession session = factory.openSession();
    for (String script : List.of("customers", "orders"))
      session.getConnection().createStatement().execute("runscript from 'classpath:/db/" + script + ".sql'");
    CustomerMapper customers = session.getMapper(CustomerMapper.class);
    OrderMapper orders = session.getMapper(OrderMapper.class);

    Customer ada = new Customer();
    ada.setEmail("ada@example.com");
    ada.setAddress(new Address());
    ada.getAddress().setCity("Leeds");
    customers.insert(ada);
    ada.setName("Ada");
    customers.save(ada);

    Order order = new Order();
    order.setCustomer(ada);
    order.setShipTo(ada.getAddress());
    orders.insert(order);
    OrderLine tea = new OrderLine();
    tea.setSku("tea");
    orders.insertLines(order.getId(), List.of(tea));

    Order found = orders.findByCustomer(customers.search(ada, 1).get(0).getId()).get(0);
    System.out.print(found.getCustomer().getName() + " " + found.getShipTo().getCity() + " " + found.getLines().get(0).getSku());
  }
}
`;

/** Compiles the Java under these folders, and gives each SQL with its values and then what was read back. */
export function runTour(...folders: string[]): string {
  const found = (pattern: string): string[] => vim.fn.globpath(folders.join(","), pattern, true, true);
  const classes = createFolder();
  const classpath = [mybatisClasspath("3.5.19"), classes, ...found("**/src/main/resources")].join(":");
  assert.equal("", vim.fn.system([javac, "-cp", classpath, "-d", classes, ...found("**/*.java")]));
  return vim.fn.system([java, "-cp", classpath, "Tour"]);
}
