// Lines and polygons as well-known text, and their place among the points.
#include <cmath>
#include <optional>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "gis/antimeridian.hpp"
#include "maps/line_ends.hpp"
#include "maps/placement.hpp"
#include "maps/shape_table.hpp"
#include "support/user_error.hpp"
#include "text/numbers.hpp"

namespace geospanner::test {
namespace {

io::Shapes shapes_in(const std::string& text) {
  return io::read_shape_table(io::Input::from_bytes("map.csv", text), "");
}

io::PointFile file_of_points(PointSet points) {
  io::PointFile file;
  file.file_points = points.size();
  file.points = std::move(points);
  return file;
}

TEST(ShapeTable, FindsTheGeometryInAnyTable) {
  const std::vector<Line> expected = {{{0, 0}, {1.5, -2}}, {{3, 4}, {5, 6}, {7, 80}}};
  for (const char* text : {
           "LINESTRING (0 0, 1.5 -2)\nLINESTRING (3 4, 5 6, 7 8e1)",
           "LINESTRING\u00A0(0\u00A0 0, 1.5 -2)\nLINESTRING (3 4,\n5\u00A06, 7 80)",
           "WKT,\n\"MULTILINESTRING ((0 0,1.5 -2),EMPTY,(3 4,5 6,7 80))\"\n",
           "id,wkt,name\n1,LINESTRING(0 0,1.5 -2),a\n2,LINESTRING(3 4,5 6,7 80),b\n",
           "Roads\r\n\r\nn;geom\r\n1,5;linestring z (0 0 9, 1.5 -2 9)\r\n;\r\n2;LineStringM(3 4 "
           "0,5 6 1,7 80 2)",
           "\xEF\xBB\xBFname\tg\nPolygon (2)\tLINESTRING ZM (0 0 1 2, +1.5 -2 1 2)\n"
           "Point (old)\tLINESTRING (3 4, 5 6, 7 80)\n",
           "# LINESTRING (9 9, 8 8)\nGEOMETRYCOLLECTION (\n  LINESTRING (\n    0 0,\n    1.5 -2\n  "
           "),\n"
           "  MULTIPOINT (1 2, (3 4)),\n  LINESTRING (3 4, 5 6, 7 80)\n)\n",
           "middle,line\nPOINT (1 1),\"LINESTRING (0 0, 1.5 -2)\"\n"
           "POINT EMPTY,\"LINESTRING (3 4, 5 6, 7 80)\"\n",
       }) {
    EXPECT_EQ(shapes_in(text).lines, expected) << text;
  }
}

TEST(ShapeTable, ReadsHolesPartsAndTheSrid) {
  const io::Shapes shapes = shapes_in(
      "id;geom\n1;SRID=25832;MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4)), ((20 0, 21 0, "
      "21 1)))\n2;NULL\n3;POLYGON EMPTY\n");
  ASSERT_EQ(shapes.polygons.size(), 2U);
  EXPECT_EQ(shapes.polygons[0].holes, (std::vector<Line>{{{5, 1}, {8, 1}, {8, 4}}}));
  EXPECT_EQ(shapes.polygons[1].outer, (Line{{20, 0}, {21, 0}, {21, 1}}));
  EXPECT_EQ(shapes.crs, "EPSG:25832");
  EXPECT_EQ(shapes.blanks, 2U);
}

TEST(ShapeTable, ReadsBackAnyDoubleExactly) {
  std::mt19937_64 random(5);
  Line line;
  std::string text;
  for (int i = 0; i < 500; ++i) {
    std::uniform_real_distribution<double> spread(-1, 1);
    line.push_back({std::ldexp(spread(random), i % 80 - 40), 5e6 * spread(random)});
    io::append_number(text += i == 0 ? "LINESTRING (" : ",", line.back().x);
    io::append_number(text += ' ', line.back().y);
  }
  EXPECT_EQ(shapes_in(text + ")").lines, std::vector<Line>{line});
}

TEST(ShapeTable, NamesTheLineOfWhatIsDamaged) {
  std::string nested;
  for (int i = 0; i < 5000; ++i) nested += "GEOMETRYCOLLECTION (";
  const std::pair<std::string, const char*> cases[] = {
      {"LINESTRING (0 0, 1 1", "ends inside a geometry"},
      {"\"LINESTRING (0 0, 1\",a\n2,\"LINESTRING (3 4, 5 6)\"", "in place of a position"},
      {"LINESTRING (0 0, 1 1\nLINESTRING (3 4, 5 6)", "in place of a comma"},
      {"LINESTRING (0,5 0,5, 1,5 1,5)", "in place of a position"},
      {"LINESTRING (0 0 1 1 2 2)", "in place of a position"},
      {"LINESTRING (0 0, nan 1)", "in place of a position"},
      {"POLYGON (0 0, 1 0, 1 1)", "in place of an opening bracket"},
      {"POLYGN ((0 0, 1 0, 1 1))", "coordinates outside a geometry"},
      {"POLYGON ((0 0, 9 0, 9 9)), (5 1, 8 1, 8 4))", "coordinates outside a geometry"},
      {"CIRCULARSTRING (0 0, 1 1, 2 0)", "CONVERT_TO_LINEAR"},
      {"LINESTRING (0 0, 1 1);LINESTRING (0 0, 2 2)", "two geometries"},
      {"SRID=3857;LINESTRING (0 0, 1 1)", "SRID differs"},
      {"#3,LINESTRING (0 0, 1 1)", "opens like a comment"},
      {"7,0102000000" + std::string(72, '0'), "well-known binary"},
      {nested, "nest too deep"},
  };
  for (const auto& [row, message] : cases) {
    const std::string text = "SRID=4326;LINESTRING (0 0, 1 1)\n" + row + "\n";
    EXPECT_TRUE(fails_with([&] { shapes_in(text); }, message)) << row;
    EXPECT_TRUE(fails_with([&] { shapes_in(text); }, "map.csv, line 2")) << row;
  }
}

TEST(ShapeTable, LeavesListsOfEdgesToTheirReaders) {
  const auto is_shapes = [](const std::string& text) {
    io::Input input = io::Input::from_bytes("file", text);
    return io::what_table_holds(input, "") == io::TableOf::shapes;
  };
  EXPECT_TRUE(is_shapes("id,name,geom\n1,a,\"LINESTRING (0 0, 1 1)\"\n"));
  EXPECT_FALSE(is_shapes("u,v,length,geometry\n1,2,5,\"LINESTRING (0 0, 1 1)\"\n"));
  EXPECT_FALSE(is_shapes("1 2 {'geometry': <LINESTRING (0 0, 1 1)>}\n"));
  EXPECT_FALSE(is_shapes("<graphml>\n<data>LINESTRING (0 0, 1 1)</data>\n"));
  EXPECT_FALSE(is_shapes("Point (North),Polygon (2)\n"));
}

TEST(Placement, RefusesALayerThatIsNowhereNear) {
  const auto place = [](const PointSet& points, const std::string& text) {
    io::Shapes shapes = shapes_in(text);
    shapes.name = "map.csv";
    io::place_shapes(shapes, file_of_points(points));
  };
  const PointSet plane{{0, 0}, {10, 0}};
  const PointSet town({{8.1, 51.8}, {8.2, 51.9}}, Metric::sphere);
  const PointSet fiji({{179.9, -17}, {179.8, -17}}, Metric::sphere);
  EXPECT_NO_THROW(place(plane, "POLYGON ((30 30, 31 30, 31 31))"));
  EXPECT_NO_THROW(place(fiji, "LINESTRING (-179.9 -17, -179.8 -17)"));
  EXPECT_NO_THROW(place(town, "POLYGON ((-70 10, 80 10, 80 85, -70 85))"));
  EXPECT_TRUE(fails_with([&] { place(plane, "LINESTRING (5e5 6e6, 5.1e5 6e6)"); }, "nowhere near"));
  EXPECT_TRUE(fails_with([&] { place(town, "LINESTRING (51.8 8.1, 51.9 8.2)"); }, "swapped"));
  EXPECT_TRUE(fails_with([&] { place(town, "LINESTRING (5e5 6e6, 5e5 7e6)"); }, "no longitude"));
  EXPECT_TRUE(fails_with([&] { place(plane, "LINESTRING (0 0, 1e200 0)"); }, "in size"));
}

TEST(LineEnds, AreEdgesOnlyIfTheLinesAgreeWithTheirNumbers) {
  const io::PointFile file = file_of_points({{0, 0}, {4, 3}, {9, 9}});
  const auto edges = [&](const std::string& rows) {
    const auto list = io::numbered_edges(shapes_in("u,v,WKT\n" + rows), file);
    return list ? std::optional(list->edges) : std::nullopt;
  };
  EXPECT_EQ(edges("1,0,LINESTRING (4 3, 1 1, 0 0)\n"), (EdgeList{{1, 0}}));
  EXPECT_FALSE(edges("0,2,LINESTRING (0 0, 4 3)\n"));
  EXPECT_FALSE(edges("0,77,LINESTRING (0 0, 4 3)\n"));
  EXPECT_FALSE(edges("0,1,LINESTRING (0 0, 4 3)\n,,LINESTRING (4 3, 9 9)\n"));
}

TEST(Antimeridian, CutsARouteWhereverItCrosses) {
  const auto longitudes = [](const std::vector<io::Place>& way) {
    std::vector<std::vector<double>> all;
    for (const auto& part : io::parts_at_antimeridian(way)) {
      all.emplace_back();
      for (const io::Place& place : part) all.back().push_back(place.longitude);
    }
    return all;
  };
  using Parts = std::vector<std::vector<double>>;
  EXPECT_EQ(longitudes({{170, 0}, {175, 0}, {-175, 0}, {175, 5}}),
            (Parts{{170, 175, 180}, {-180, -175, -180}, {180, 175}}));
  EXPECT_EQ(longitudes({{170, 0}, {180, 0}, {-170, 0}}), (Parts{{170, 180}, {-180, -170}}));
  EXPECT_EQ(longitudes({{170, 0}, {-180, 0}, {170, 5}}), (Parts{{170, 180, 170}}));
}

}  // namespace
}  // namespace geospanner::test
