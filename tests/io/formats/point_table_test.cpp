// Points in delimited text, as people save them.
#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "formats/read_bytes.hpp"

namespace geospanner::test {
namespace {

TEST(PointTable, OrdinaryVariantsGiveTheCleanResult) {
  const std::string variants[] = {
      "1.5,2\n-3,4000.25\n",
      "X,Y\r\n1.5,2\r\n-3,4000.25",
      "\uFEFFx;y\r1,5;2\r-3;4000,25\r",
      "x;y\n1,5;2\n\u22123;4.000,25\n",
      "1,5 2\n-3 4000,25\n",
      "1,5\t2\n-3\t4 000,25\n",
      "sep=|\nx|y\n1.5|2\n-3|4000.25\n",
      "  1.5 \t 2\n\t-3    4000.25  \n",
      "1.5\t\t2\n-3\t\t4000.25\n",
      "x , y\n1.5, 2\u00A0\n-3 , +4.00025E3\n",
      "\"x\",\"y\"\n\"1.5\",\"2\"\n\"-3\",\"4,000.25\"\n",
      "x,y\n\"1,5\",2\n-3,\"4000,25\"\n",
      "x,y,\n1.5,2,\n-3,4000.25,,,\n,,\n",
      "Survey of 2024,\nx and y in metres\n\nx,y\n1.5,2\n-3,4000.25\n",
      "Version 2\nData from the survey\nx,y\n1.5,2\n-3,4000.25\n",
      "My survey\n1.5,2\n-3,4000.25\n",
      "Survey 2024\nx y\n1.5 2\n-3 4000.25\n",
      "# it's \"odd\n% too\nx,y\n\n1.5,2\n# 7,7\n#8,8\n// end\n-3,4000.25\n\n",
      "x,y\n1.5,2\nx,y\n-3,4000.25\n",
      "id,y,x\n1,2,1.5\n2,4000.25,-3\n",
      "id,a,b\n1,1.5,2\n2,-3,4000.25\n",
      "a,b,population\n1.5,2,10\n-3,4000.25,20\n",
      "# id x y\n1 1.5 2\n2 -3 4000.25\n",
      "//X,Y,Intensity\n1.5,2,7\n-3,4000.25,8\n",
      ",0,1\n0,1.5,2\n1,-3,4000.25\n",
      ",x,y\n0,1.5,2\n1,-3,4000.25\n",
      "\"x\" \"y\"\n\"1\" 1.5 2\n\"2\" -3 4000.25\n",
      "Pt,Northing (m),Easting [m],2020\n7,2,1.5,1\n8,4000.25,-3,\n",
      "OBJECTID,POINT_X,POINT_Y,normal_x\n1,1.5,2,0\n2,-3,4000.25,0\n",
      "GEOID,a,b\n1,1.5,2\n2,-3,4000.25\n",
      "serial,a,b\n10,1.5,2\n20,-3,4000.25\n",
      "| x | y |\n|---|--:|\n| 1.5 | 2 |\n| -3 | 4000.25 |\n",
      "1.5 2 # the first\n\"-3\" 4000.25 # it's \"odd\n",
      "2\n1.5 2\n-3 4000.25\n",
      "//X Y R G B\n2\n1.5 2 0 0 0\n-3 4000.25 9 9 9\n",
      "x1,x2\n1.5,2\n-3,4000.25\n",
      "```csv\nid,x,y\n-,[m],[m]\n1,1.5,2\n2,-3,4000.25\n```\n",
      "name,x,y\n\xCA\xE8\xE5\xE2,1.5,2\nTotal,-3,4000.25\n",
      "x,y,height\n1.5,2,30\n-3,4000.25,31\n",
      "New York,1.5,2\nLos Angeles,-3,4000.25\n",
      "Point 1\t1.5\t2\nPoint 2\t-3\t4000.25\n",
      "a;b,1.5,2,555 1234\nc;d,-3,4000.25,555 4321\n",
      "name,x,y\n\"two\nlines, \"\"quoted\"\"\",1.5,2\n5\" pipe,-3,4000.25\n",
      "\"a;1;b\",1.5,2\n\"c \"\"d\"\";3;e\",-3,4000.25\n",
      "\uFEFF\uFEFF1.5,2\n-3,4000.25\n",
      "name,x,y\n#1 Main St,1.5,2\n\"Old\" Mill,-3,4000.25\n",
      "WKT\nPOINT (1.5 2)\nPOINT (-3 4000.25)\n",
      "town,where\nAyr,POINT (1.5 2)\nEly,POINT (-3 4000.25)\n",
      "id,geom\n1,point(1.5 2)\n2,\"POINT M (-3 4000.25 9)\"\n",
      "shape,x,y\n\"POLYGON ((0 0,1 1,0 1))\",1.5,2\n,-3,4000.25\n",
  };
  for (const std::string& text : variants) {
    SCOPED_TRACE(text);
    EXPECT_NO_THROW({
      const auto file = read_bytes(text);
      EXPECT_EQ(coordinates_of(file), (Numbers{1.5, 2, -3, 4000.25}));
      EXPECT_EQ(file.points.dimension(), 2U);
    });
  }
}

TEST(PointTable, RandomMixesOfVariantsGiveTheCleanResult) {
  std::mt19937 random(5);
  const auto pick = [&](const Strings& choices) { return choices[random() % choices.size()]; };
  for (int round = 0; round < 400; ++round) {
    const std::string separator = pick({",", ", ", ";", "\t", " ", "   ", "|"});
    const std::string end = pick({"", "", separator}) + pick({"\n", "\r\n", "\r"});
    const std::string mark = pick({"", "", "\""});
    const bool comma = random() % 2 == 0 && (separator[0] != ',' || !mark.empty());
    const bool named = random() % 2 == 0;
    std::string text = pick({"", "\uFEFF"}) +
                       pick({"", "# a comment, with 2 words; and more\n", "Survey points\n\n"});
    const auto add_row = [&](Strings fields) {
      if (!named) fields.erase(fields.begin());
      for (const std::string& field : fields) {
        text.append(mark).append(field).append(mark).append(separator);
      }
      text.replace(text.size() - separator.size(), separator.size(), end);
    };
    if (random() % 2 == 0) add_row({"Name", "X", "Y"});
    Numbers expected;
    for (std::size_t row = 0, rows = 2 + random() % 20; row < rows; ++row) {
      Strings fields = {pick({"Aa", "B7", "Zürich"})};
      for (int axis = 0; axis < 2; ++axis) {
        fields.push_back(std::to_string(
            expected.emplace_back(static_cast<double>(random() % 99'999) / 8 - 5000)));
        if (comma) std::replace(fields.back().begin(), fields.back().end(), '.', ',');
      }
      add_row(fields);
      text += pick({"", "", "", "\n", "# note\n"});
    }
    SCOPED_TRACE(text);
    ASSERT_NO_THROW(ASSERT_EQ(coordinates_of(read_bytes(text)), expected));
  }
}

TEST(PointTable, WhatIsSkippedOrAssumedIsNoted) {
  const auto file = read_bytes(
      "Title\nname,x,y,mass\n# c\n#1 K\xF6ln,1,2,3\nname,x,y,mass\nb,3,4,5\n", {.id = "NAME"});
  EXPECT_EQ(file.ids, (Strings{"#1 Köln", "b"}));
  EXPECT_EQ(file.columns, (Strings{"x", "y"}));
  for (const char* note : {"1 title line", "1 comment line", "1 repeated header", "read as data 1",
                           "Windows-1252", "not used: 'mass'"}) {
    EXPECT_TRUE(noted(file.notes, note));
  }
  EXPECT_TRUE(noted(read_bytes("3 2\n0 0\n0 1\n5 5\n").notes, "if it counts the others"));
  EXPECT_TRUE(noted(read_bytes("1 2 # a\n3 4\n").notes, "comment that ends 1 row"));
  EXPECT_TRUE(noted(read_bytes("1 2\n3 4\n", {.text = {.header = true}}).notes, "as the header"));
  EXPECT_EQ(read_bytes("x,y\n100,200\n").notes, Strings{});
}

TEST(PointTable, NamesInAnotherCodePageAreNotGarbled) {
  const std::string cyrillic = "name,x,y\n\xCA\xE8\xE5\xE2,1,2\n";
  expect_refusals({{cyrillic, "--encoding"}}, {.id = "name"});
  EXPECT_EQ(read_bytes(cyrillic, {.id = "name", .text = {.encoding = "cp1251"}}).ids,
            Strings{"Киев"});
  EXPECT_EQ(read_bytes("name,x,y,note\nKöln,1,2,\x96\nGr\xFC\xDF,3,4,\n", {.id = "name"}).ids,
            (Strings{"Köln", "Grüß"}));
}

TEST(PointTable, AmbiguityNamesTheFlagThatSettlesIt) {
  const std::string four = "1 2 3 4\n5 6 7 8\n";
  const std::string marks = "x;y\n1,234;5,678\n";
  const std::string twice = "lon,lat,longitude,latitude\n1,2,3,4\n";
  expect_refusals({{four, "--columns"},
                   {four, "--dims"},
                   {marks, "line 2: column 'x' holds '1,234', and the file does not show"},
                   {"x;y\n0.5;1\n1,234;2\n", "--decimal"},
                   {"x;y\n0,5;1\n1.234;2\n", "--decimal"},
                   {twice, "--columns"},
                   {"x1,y1,x2,y2\n1,2,3,4\n", "--columns"},
                   {"1\n2\n", "--dims 1"},
                   {"1\n1 2 3\n4 5 6\n", "--format pts"}});
  EXPECT_EQ(coordinates_of(read_bytes(four, {.columns = {"4", "2"}})), (Numbers{4, 2, 8, 6}));
  EXPECT_EQ(read_bytes(four, {.dims = 4}).points.dimension(), 4U);
  EXPECT_EQ(coordinates_of(read_bytes(four, {.id = "1"})), (Numbers{2, 3, 4, 6, 7, 8}));
  EXPECT_EQ(coordinates_of(read_bytes(four, {}, "a.xyz")), (Numbers{1, 2, 3, 5, 6, 7}));
  EXPECT_EQ(coordinates_of(read_bytes(marks, {.text = {.decimal = ','}})), (Numbers{1.234, 5.678}));
  EXPECT_EQ(coordinates_of(read_bytes(marks, {.text = {.decimal = '.'}})), (Numbers{1234, 5678}));
  EXPECT_EQ(coordinates_of(read_bytes(marks + "0,123;1\n")), (Numbers{1.234, 5.678, 0.123, 1}));
  EXPECT_EQ(coordinates_of(read_bytes(twice, {.columns = {"Latitude", "longitude"}})),
            (Numbers{3, 4}));
  EXPECT_EQ(coordinates_of(read_bytes("0,1\n5,6\n", {.text = {.header = true}})), (Numbers{5, 6}));
  EXPECT_EQ(coordinates_of(read_bytes("1,5\n2,5\n", {.dims = 1, .text = {.separator = ';'}})),
            (Numbers{1.5, 2.5}));
}

TEST(PointTable, DamagedRowsAreReportedNotSkipped) {
  expect_refusals({
      {"x,y\n1,2\n\n# c\n3,nan\n", "f, line 5: coordinate 'y' is nan"},
      {"inf,2\n3,4\n", "line 1: coordinate '1' is inf"},
      {"1,2\n1e200,4\n", "line 2: coordinate '1' is 1e+200, beyond 1e150"},
      {"1,2\n3,1e-400\n", "line 2: coordinate '2' is 5e-324, nearer to zero"},
      {"x,y\n1,2\n3\n", "line 3: the row has 1 field but the header has 2"},
      {"1,2\n3,4,5\n6,7\n8,9\n", "line 2: the row has 3 fields"},
      {"1,2\n3,4\n5,6,7\n", "line 3: the row has 3 fields"},
      {"1,2\n3,4,5\n6,7,8\n", "line 1: the row has 2 fields"},
      {"x,y\n1,5,2,5\n", "line 2: the row has 4 fields"},
      {"x,y\n1,\n3,4\n", "line 2: column 'y' is empty"},
      {"1\t2\t3\n4\t\t6\n7\t8\t9\n", "line 2: column 2 is empty"},
      {"1.O,2\n3,4\n5,6\n", "line 1: column 1 holds '1.O'"},
      {"abc,2\n3,4\n5,6\n", "line 1: column 1 holds 'abc'"},
      {"1.O,2.O\n3,4\n5,6\n", "line 1: column 1 holds '1.O'"},
      {"1,2,3\n4,5,6\n7,8,x\n9,9,y\n", "line 3: column 3 holds 'x'"},
      {"1,2\n3,x\n", "line 2: column 2 holds 'x'"},
      {"n,x,y\na,1,2\nb,3,4\nTotal,4,6\n", "line 4: the row is a total"},
      {"New York 1 2\nAyr 3 4\nEly 5 6\n", "line 1: the row has 4 fields"},
      {"NA,2\n3,4\n5,6\n", "line 1"},
      {"x,y\n1,2\n#N/A,4\n", "line 3: column 'x' holds '#N/A'"},
      {"x,y\n1,2\n#VALUE!,3\n", "line 3"},
      {"x,y\nfoo,bar\n1,2\n3,4\n", "line 2"},
      {"n,x,y\na,1,2\n\"b, 7,3,4\nc,5,6\n",
       "line 3: the row has 4 fields but the header has 3; a quote"},
      {"WKT\nPOINT (1 2)\n\"LINESTRING (1 2,3 4)\"\n", "line 3: column 'WKT' holds 'LINESTRING"},
      {"WKT\nPOINT (1 2)\nPOINT Z (1 2 3)\n", "--dims 2"},
      {"just some words\nand no numbers\n", "no column holds coordinates"},
  });
  expect_refusals({{"x,y\n1,2\n", "the columns are 'x', 'y'"}}, {.columns = {"x", "q"}});
  expect_refusals({{"x,y\n1,2\n", "twice"}}, {.columns = {"x", "1"}});
  expect_refusals({{"x,y\n1,2\n", "--dims is 3"}}, {.dims = 3});
  expect_refusals({{"x,y\n1,2\n", "only LAS"}}, {.classes = {2}});
}

TEST(PointTable, RowsBeyondTheSampleAreHeldToTheSameRules) {
  std::string text;
  for (int i = 0; i < 3000; ++i) text += "# a long preamble of comments, to be looked past\n";
  text += "x;y\n";
  for (int i = 0; i < 2000; ++i) text += "1.234;2\n";
  EXPECT_EQ(read_bytes(text).points.size(), 2000U);
  expect_refusals({{text + "1.234,5;2\n", "line 5002"}, {text + "1;2;3\n", "line 5002"}});
}

TEST(PointTable, NoPointsIsOrdinary) {
  for (const char* text : {"", "\n\n", "# nothing\n", "x,y\n", "x y z", "WKT\n"}) {
    EXPECT_EQ(read_bytes(text).points.size(), 0U) << text;
  }
  EXPECT_EQ(coordinates_of(read_bytes("1,2")), (Numbers{1, 2}));
}

TEST(PointMetric, LongitudeAndLatitudeMeanTheSphereInEitherOrder) {
  for (const char* text :
       {"lon,lat\n120,45\n", "LAT;Lng;alt\n45;120;300\n",
        "id,decimalLatitude,decimalLongitude\n1,45,120\n",
        "x,y,Latitude (°),Longitude (°)\n5e5,4e6,45,120\n", "stop_lat,stop_lon\n45,120\n",
        "纬度,经度\n45,120\n", "g\nSRID=4326;POINT(120 45)\n"}) {
    SCOPED_TRACE(text);
    const auto file = read_bytes(text);
    EXPECT_EQ(file.points.metric(), Metric::sphere);
    EXPECT_EQ(coordinates_of(file), (Numbers{120, 45}));
    EXPECT_EQ(file.crs, "EPSG:4326");
    EXPECT_TRUE(noted(file.notes, "the metric is sphere because"));
  }
}

TEST(PointMetric, AGivenCoordinateSystemOverrulesTheFile) {
  const auto globe = read_bytes("x,y,z\n120,45,7\n", {.crs = "EPSG:4258"});
  EXPECT_EQ(globe.points.metric(), Metric::sphere);
  EXPECT_EQ(globe.crs, "EPSG:4258");
  EXPECT_TRUE(noted(globe.notes, "because --crs is geographic"));
  const auto plane = read_bytes("lon,lat\n500000,4000000\n", {.crs = "EPSG:32633"});
  EXPECT_EQ(plane.points.metric(), Metric::euclidean);
  EXPECT_TRUE(noted(plane.notes, "--crs is projected"));
}

TEST(PointMetric, DegreesAreNeverSilentlyAPlane) {
  const auto flat = read_bytes("lat,lon\n45,120\n", {.metric = Metric::euclidean});
  EXPECT_EQ(flat.points.metric(), Metric::euclidean);
  EXPECT_TRUE(noted(flat.notes, "degrees are treated as a plane"));
  EXPECT_TRUE(noted(read_bytes("x,y\n2.35,48.85\n").notes, "--metric sphere"));
  EXPECT_EQ(read_bytes("2.35,48.85\n", {.metric = Metric::sphere}).points.metric(), Metric::sphere);
  expect_refusals({{"lon,lat\n1,2\n45,120\n", "line 3: coordinate 'lat' is 120, but a latitude"},
                   {"lon,lat\n45,120\n", "swapped"},
                   {"lon,lat\n500,1\n", "within 360"}});
  expect_refusals({{"45,120\n", "--columns 2,1"}}, {.metric = Metric::sphere});
  expect_refusals({{"lon,lat,z\n1,2,3\n", "does not mix with degrees"}}, {.dims = 3});
  expect_refusals({{"lon,lat,z\n1,2,3\n", "holds degrees"}}, {.columns = {"z", "lat"}});
}

}  // namespace
}  // namespace geospanner::test
