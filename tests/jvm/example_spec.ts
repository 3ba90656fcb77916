import { java, javac, mybatisClasspath } from "../support/jvm";
import { createProject } from "../support/project";
import { settings } from "../support/settings";

const TOUR = `
import com.example.shop.mapper.*;
import com.example.shop.model.*;
import java.util.List;
import org.apache.ibatis.io.Resources;
import org.apache.ibatis.session.*;

public class Tour {
  public static void main(String[] args) throws Exception {
    SqlSession session = new SqlSessionFactoryBuilder().build(Resources.getResourceAsStream("mybatis-config.xml")).openSession();
    session.getConnection().createStatement().execute("""
      create table customers (id serial, created_at timestamp, name text, email varchar, street text, city varchar);
      create table orders (id serial, customer_id int, street text, city text);
      create table order_lines (id serial, order_id int, sku text, quantity int)""");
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

describe("the example project", () => {
  it("runs every statement on real MyBatis", () => {
    const example = `${settings.root}/tests/example`;
    const project = createProject({ "Tour.java": TOUR });
    const sources: string[] = vim.fn.globpath(example, "**/*.java", true, true);
    const resources: string[] = vim.fn.globpath(example, "*/src/main/resources", true, true);
    const classpath = [mybatisClasspath("3.5.19"), project.root, ...resources].join(":");
    assert.equal(
      "",
      vim.fn.system([javac, "-cp", classpath, "-d", project.root, project.path("Tour.java"), ...sources]),
    );
    assert.equal("Ada Leeds tea", vim.fn.system([java, "-cp", classpath, "Tour"]));
  });
});
