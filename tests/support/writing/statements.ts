import { type Options, TRIP_TABLE, written } from "./case";

const ROWS = `--- schema.sql\n${TRIP_TABLE} insert into trip values (7, 'north', 'Oban', 4, 'GB1'), (8, 'south', 'Oban', 9, null);`;
const READ = `  <select id="all" resultType="a.Trip">
    select id, route, home_port as homePort, seats, call_sign as callSign from trip order by id
  </select>`;
const COLUMNS = "select id, route, home_port as homePort, seats, call_sign as callSign\nfrom trip";
const IN = (collection: string) =>
  `in\n<foreach collection="${collection}" item="item" open="(" separator="," close=")">\n  #{item}\n</foreach>`;

interface More extends Options {
  /** In place of the usual select. */
  xml?: string;
  files?: string;
}

/** `method` gets the statement that starts with `opening`. */
function created(method: string, opening: string, body: string, runs?: Options["runs"], more: More = {}) {
  const [[tag], [id]] = [string.match(opening, "%a+"), string.match(method, "([%w]+)%(")];
  const start = `<${tag} id="${id}"${opening.slice(tag.length)}>`;
  const statement = `\n\n  ${start}\n    ${body.replaceAll("\n", "\n    ")}\n  </${tag}>`;
  const text = `List<Trip> all(); ${method.replace(`${id}(`, `‸${id}(`)};\n${more.xml ?? READ}⟦${statement}⟧\n${more.files ?? ROWS}`;
  return written(`${method}${body === "" ? ", left empty" : ""}`, text, { ...more, title: `Create <${tag}`, runs });
}

const TRIPS = 'select resultType="a.Trip"';
const WITH_KEY = 'insert useGeneratedKeys="true" keyProperty="id" keyColumn="id"';
const HEAD = "insert into trip (route, home_port, seats, call_sign)";
const MAP = `  <resultMap id="r" type="a.Trip">
    <id property="id" column="id"/><result property="homePort" column="home_port"/><result property="callSign" column="call_sign"/>
  </resultMap>`;

export const STATEMENT_CASES = [
  created("int insertTrip(Trip trip)", WITH_KEY, `${HEAD}\nvalues (#{route}, #{homePort}, #{seats}, #{callSign})`, [
    "Trip it = Trip.of(null); insertTrip(it); return it.id + all().get(0).callSign;",
    "1GB1",
  ]),
  created(
    "int batchInsert(List<Trip> trips)",
    WITH_KEY,
    `${HEAD}\nvalues\n<foreach collection="list" item="item" separator=",">\n  (#{item.route}, #{item.homePort}, #{item.seats}, #{item.callSign})\n</foreach>`,
    [
      "var two = List.of(Trip.of(null), Trip.of(null)); batchInsert(two); return two.get(1).id + all().get(1).callSign;",
      "2GB1",
    ],
  ),
  created(
    'int batchTrips(@Param("trips") Set<Trip> trips)',
    WITH_KEY,
    `${HEAD}\nvalues\n<foreach collection="trips" item="item" separator=",">\n  (#{item.route}, #{item.homePort}, #{item.seats}, #{item.callSign})\n</foreach>`,
    ["Trip it = Trip.of(null); batchTrips(Set.of(it)); return it.id + all().get(0).homePort;", "1Oban"],
  ),
  created(
    'void save(@Param("it") Trip trip)',
    "insert",
    `insert into trip
<trim prefix="(" suffix=")" suffixOverrides=",">
  id,
  <if test="it.seats != null">seats,</if>
</trim>
<trim prefix="values (" suffix=")" suffixOverrides=",">
  #{it.id},
  <if test="it.seats != null">#{it.seats},</if>
</trim>`,
    ["Trip it = Trip.of(3L); it.seats = null; save(it); return all().get(0).seats;", "12"],
    {
      xml: '  <select id="all" resultType="a.Trip">\n    select * from trip\n  </select>',
      files: "--- schema.sql\ncreate table trip (id bigint primary key, seats int default 12 not null);",
    },
  ),
  created(
    "int update(Trip trip)",
    "update",
    "update trip\nset route = #{route},\n  home_port = #{homePort},\n  seats = #{seats},\n  call_sign = #{callSign}\nwhere id = #{id}",
    ["return update(Trip.of(8L)) + all().get(1).callSign;", "1GB1"],
  ),
  created(
    "int updateByPrimaryKeySelective(Trip trip)",
    "update",
    `update trip
<set>
  <if test="route != null">route = #{route},</if>
  <if test="homePort != null">home_port = #{homePort},</if>
  <if test="seats != null">seats = #{seats},</if>
  <if test="callSign != null">call_sign = #{callSign},</if>
</set>
where id = #{id}`,
    [
      "Trip it = new Trip(); it.id = 7L; it.seats = 0; updateByPrimaryKeySelective(it); return all().get(0).seats + all().get(0).route;",
      "0north",
    ],
  ),
  created(
    'int updateSeats(@Param("id") long id, @Param("seats") int seats)',
    "update",
    "update trip\nset seats = #{seats}\nwhere id = #{id}",
    ['return updateSeats(8L, 1) + "," + all().get(1).seats;', "1,1"],
  ),
  created(
    'int updateRouteByHomePort(@Param("to") String to, @Param("port") String port)',
    "update",
    "update trip\nset route = #{to}\nwhere home_port = #{port}",
    ['return updateRouteByHomePort("east", "Oban") + all().get(1).route;', "2east"],
  ),
  created("Trip selectTripById(Long tripId)", TRIPS, `${COLUMNS}\nwhere id = #{tripId}`, [
    "return selectTripById(7L).callSign;",
    "GB1",
  ]),
  created("Optional<Trip> get(long id)", TRIPS, `${COLUMNS}\nwhere id = #{id}`, [
    "return get(7L).get().callSign;",
    "GB1",
  ]),
  created(
    'List<Trip> findByHomePortAndSeats(@Param("seats") int seats, @Param("homePort") String homePort)',
    TRIPS,
    `${COLUMNS}\nwhere home_port = #{homePort}\n  and seats = #{seats}`,
    ['return findByHomePortAndSeats(9, "Oban").get(0).route;', "south"],
  ),
  created("List<Trip> selectByIds(Long[] ids)", TRIPS, `${COLUMNS}\nwhere id ${IN("array")}`, [
    "return selectByIds(new Long[] { 8L, 9L }).size();",
    "1",
  ]),
  created("List<Trip> findAll()", TRIPS, COLUMNS, ["return findAll().size();", "2"]),
  created("String getRouteById(long id)", 'select resultType="string"', "select route\nfrom trip\nwhere id = #{id}", [
    "return getRouteById(8L);",
    "south",
  ]),
  created(
    "long countByHomePort(String port)",
    'select resultType="long"',
    "select count(*)\nfrom trip\nwhere home_port = #{port}",
    ['return countByHomePort("Oban");', "2"],
  ),
  created(
    "boolean existsByHomePort(String port)",
    'select resultType="boolean"',
    "select case when count(*) > 0 then 1 else 0 end\nfrom trip\nwhere home_port = #{port}",
    ['return existsByHomePort("Oban") + "," + existsByHomePort("Skye");', "true,false"],
  ),
  created("int deleteById(long id)", "delete", "delete from trip\nwhere id = #{id}", [
    "return deleteById(7L) + all().get(0).route;",
    "1south",
  ]),
  created('int removeTrips(@Param("ids") List<Long> ids)', "delete", `delete from trip\nwhere id ${IN("ids")}`, [
    "return removeTrips(List.of(8L)) + all().get(0).route;",
    "1north",
  ]),
  created(
    "Trip findByRoute(String route)",
    'select resultMap="r"',
    'SELECT <include refid="columns"/>\nFROM trip\nWHERE route = #{route}',
    ['return findByRoute("north").homePort;', "Oban"],
    {
      xml: `${MAP}\n  <sql id="columns">id, route, home_port, seats, call_sign</sql>\n  <select id="all" resultMap="r">SELECT <include refid="columns"/> FROM trip</select>`,
    },
  ),
  created(
    "Trip findBySeats(int seats)",
    'select resultMap="r"',
    '<include refid="select"/>\nwhere t.seats = #{seats}',
    ["return findBySeats(4).callSign;", "GB1"],
    {
      xml: `${MAP}\n  <sql id="select">select t.id, t.route, t.home_port, t.seats, t.call_sign from trip t</sql>\n  <select id="all" resultMap="r"><include refid="select"/></select>`,
    },
  ),
  created("int delete(long id)", "delete", "delete from voyage\nwhere id = #{id}", undefined, {
    xml: `${MAP}\n  <select id="all" resultMap="r">select * from voyage</select>`,
    files: "--- schema.sql",
  }),
  created(
    "int deleteByRoute(String route)",
    "delete",
    "delete from t_trips\nwhere route = #{route}",
    ['return deleteByRoute("x");', "0"],
    {
      xml: '  <select id="all" resultType="a.Trip">\n    select 1 as id\n  </select>',
      files: `--- schema.sql\n${TRIP_TABLE.replace("trip", "t_trips")}`,
    },
  ),
  created("int deleteById(Long id)", "delete", "delete from trip\nwhere id = #{id}", undefined, {
    xml: `${READ}\n  <insert id="book" parameterType="a.Ticket">insert into ticket (trip_id, holder) values (#{trip.id}, #{holder})</insert>`,
    files: `--- a/Row.java\nclass Row { Long id; }\n--- a/Trip.java\nclass Trip extends Row { String route; }\n--- a/Ticket.java\nclass Ticket extends Row { Trip trip; String holder; }`,
  }),
  created(
    "int updateCallSignById(Trip trip)",
    "update",
    "update trip\nset call_sign = #{callSign,typeHandler=org.apache.ibatis.type.NStringTypeHandler}\nwhere id = #{id}",
    ["updateCallSignById(Trip.of(8L)); return all().get(1).callSign;", "GB1"],
    {
      xml: `${MAP.replace('"call_sign"', '"call_sign" typeHandler="org.apache.ibatis.type.NStringTypeHandler"')}\n${READ}`,
    },
  ),
  ...[
    "void deleteAll()",
    "int deleteExpired(long id)",
    "int deleteByRouteOrSeats(String route, int seats)",
    "int deleteOlderThan(long id)",
    "int deleteByRoute(long other)",
    "int delete(String text)",
    "int deleteByIds(String ids)",
    "int deleteById(long id, String route)",
  ].map((method) => created(method, "delete", "")),
  ...[
    "int updateSeats(int seats)",
    "int updateSeats(long owner, int seats)",
    "int updateAll(List<Trip> trips)",
    "int markFull(long id)",
  ].map((method) => created(method, "update", "")),
  ...[
    "List<Trip> findOpenTrips()",
    "List<Trip> findByRouteLike(String route)",
    "List<Trip> search(Trip filter)",
    "Trip find()",
  ].map((method) => created(method, TRIPS, "")),
  created("int deleteBySeats(int seats)", "delete", "", undefined, {
    xml: `${READ}\n  <update id="deleteById">update trip set seats = -1 where id = #{id}</update>`,
  }),
  created("int add(Trip trip)", "insert", "insert into trip (seats, id)\nvalues (#{seats}, #{id})", undefined, {
    files: "--- schema.sql\ncreate table trip (seats int, id bigint primary key);",
  }),
  created("int update(Trip keyless)", "update", "", undefined, {
    files: `--- schema.sql\n${TRIP_TABLE.replace(" auto_increment primary key", "")}`,
  }),
];
