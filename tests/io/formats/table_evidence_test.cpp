// What a table of points must show before it is read in one way or another.
#include <gtest/gtest.h>

#include <cmath>
#include <sstream>

#include "edges/edge_file.hpp"
#include "formats/read_bytes.hpp"
#include "graphs/graph_file.hpp"
#include "points/text/angles.hpp"

namespace geospanner::test {
namespace {

void expect_points(const Strings& tables, const Numbers& expected,
                   const io::PointReadOptions& options = {}) {
  for (const std::string& text : tables) {
    SCOPED_TRACE(text.substr(0, 400));
    Numbers found;
    EXPECT_NO_THROW(found = coordinates_of(read_bytes(text, options)));
    EXPECT_EQ(found.size(), expected.size());
    for (std::size_t i = 0; i < std::min(found.size(), expected.size()); ++i) {
      EXPECT_NEAR(found[i], expected[i], 1e-9);
    }
  }
}

/// Reads `text` with the flags that its refusal gives just before the words `before`.
Numbers read_as_advised(const std::string& text, const std::string& before,
                        io::PointReadOptions options = {}) {
  std::string message;
  try {
    read_bytes(text, options);
  } catch (const io::Error& error) {
    message = cli::as_flags(error.what()) + ".";
  }
  const std::size_t end = message.find(before, message.find("--columns "));
  if (end == std::string::npos) {
    ADD_FAILURE() << "no advice before '" << before << "' in: " << message;
    return {};
  }
  const std::size_t start = message.rfind("--columns ", end);
  std::istringstream flags(message.substr(start, end - start));
  std::string word, list;
  flags >> word >> list;
  if (flags >> word >> word && word == "sphere") options.metric = Metric::sphere;
  std::istringstream names(list);
  for (std::string name; std::getline(names, name, ',');) options.columns.push_back(name);
  return coordinates_of(read_bytes(text, options));
}

std::string repeated(const std::string& row, int count) {
  std::string text;
  while (count-- > 0) text += row;
  return text;
}

TEST(TableRows, EmptyLastCellsAndFreeTextDoNoHarm) {
  expect_points({"stop_id,stop_lat,stop_lon,zone_id\n7,2,1.5,\n8,4,3.5,\n9,6,5.5,\n",
                 "nr,a,b,note,more\n7,1.5,2,S,\n8,3.5,4,,\n9,5.5,6,,\n",
                 "stop_id,stop_lat,stop_lon,zone_id,type\n7,2,1.5\n8,4,3.5,A,0\n9,6,5.5\n",
                 "1.5,2,IP\n3.5,4,\n5.5,6,\n", "1.5 2 IP\n3.5 4 OAK TREE\n5.5 6\n",
                 "1.5 2.0 12 inch oak\n3.5 4.0 IP\n5.5 6.0 IP\n",
                 "P N E D\n1 2 1.5 OAK TREE\n2 4 3.5\n3 6 5.5 OLD FENCE POST\n",
                 "name,x,y,note\nA,1.5,2,big, old\nB,3.5,4,\nC,5.5,6,new\n",
                 "x,y,z\n1.5,2,\n3.5,4,\n5.5,6,NA\n", "lon,lat,x,y\n,,1.5,2\n,,3.5,4\n,,5.5,6\n"},
                {1.5, 2, 3.5, 4, 5.5, 6});
  EXPECT_EQ(read_bytes(repeated("1.5,2,\n", 1500) + "3,4,late\n").points.size(), 1501U);
}

TEST(TableRows, ValuesThatSlipIntoOtherColumnsAreRefused) {
  expect_refusals(
      {{"name,x,y,note\nA,1,2,a\nMain St, 12,1,2,b\nC,3,4,c\n", "line 3: the row has 5"},
       {"name,x,y,n,note\nA,1,2,7,a\nB, 12,1,2,7,b\nC,3,4,7,c\n", "line 3: the row has 6"},
       {"x,y,note\n1,2,a\n1,5,2,5,b\n3,4,c\n", "line 3: the row has 5"},
       {"name lon lat depth\nA 1 2 9\nB 1 9\nC 3 4 9\nD 3 4 9\n", "line 3: the row has 3"},
       {"x,y,note\n1,25,a\n3,45,b\n4,55,c\n5,6", "line 5: the row has 2"},
       {"x,y,z\n" + repeated("1,2,\n", 1500) + "1,2,3\n", "--dims 2"}});
}

TEST(TableQuotes, OneThatIsOnlyTextSwallowsNoRow) {
  const Numbers three = {1, 2, 3, 4, 5, 6};
  expect_points(
      {"n\tx\ty\n\"Old\t1\t2\nb\t3\t4\n12\"\t5\t6\n", "n\tx\ty\na\t1\t2\n\"b\t3\t4\nc\"\t5\t6\n",
       "x\ty\tn\n1\t2\t\"\n3\t4\t\"\n5\t6\t\"\n", "n,x,y\n\"Old,1,2\nb,3,4\n12\",5,6\n",
       "n,x,y\na,1,2\n\"b,3,4\nc,5,6\n", "x,y,n\n1,2,\"a\n3,4,b\n5,6,\"c\"\n",
       "n\tx\ty\tm\n\"a\t1\t2\t9\"\nb\t3\t4\t\nc\t5\t6\t\n",
       // Here the quotes do enclose.
       "n\tx\ty\n\"a\nb\"\t1\t2\n\"c\td\"\t3\t4\ne\t5\t6\n",
       "x,y,n\n1,2,\"12, Main St\nAyr, 7, UK\"\n3,4,b\n5,6,c\n",
       ("i\tj\tk\tn\tx\ty\tm\n7\t8\t9\t\"a\nb\"\t1\t2\t0\n7\t8\t9\tc\t3\t4\t0\n7\t8\t9\td\t5\t6\t0"
        "\n")},
      three, {.columns = {"x", "y"}});
  const std::string rows = repeated("a\t1\t2\n", 1500);
  const auto late =
      read_bytes("n\tx\ty\n" + rows + "\"b\t1\t2\n" + rows + "c\"\t1\t2\n", {.id = "n"});
  ASSERT_EQ(late.points.size(), 3002U);
  EXPECT_EQ(late.ids[1500], "\"b");
  EXPECT_TRUE(noted(late.notes, "as text in 1 row"));

  const std::string either = "x,y,n\n1,2,\"a\n3,4,b\"\n5,6,c\n";
  expect_refusals({{either, "pass --quotes no if they are, or --quotes yes"}},
                  {.skip_invalid = true});
  expect_points({either}, three, {.text = {.quotes = false}});
  expect_points({either}, {1, 2, 5, 6}, {.text = {.quotes = true}});
  expect_refusals({{"x,y,n\n1,2,\"a\n3,4,b\n", "line 2: a quote opens"}},
                  {.text = {.quotes = true}});
}

TEST(TableRows, EdgesAndGraphsAreReadByTheSameRules) {
  const auto points = read_bytes("0 0\n0 1\n1 1\n5 5\n");
  for (const char* text : {"von,nach,length,note\n0,1,2.5,\n1,2,3,\n2,3,4,\n",
                           "u,v,length,note\n0,1,2.5,steep, narrow\n1,2,3\n2,3,4,\n",
                           "0 1 2.5\n1 2 3.0\n2 3 4.0 old toll road\n",
                           "u\tv\tnote\tlength\n0\t1\t\"Old\t2.5\n1\t2\t12\"\t3\n2\t3\t\t4\n"}) {
    SCOPED_TRACE(text);
    EXPECT_EQ(read_edges(io::Input::from_bytes("f", text), points, {}).edges.size(), 3U);
    double weight = 0;
    for (const Edge& edge : read_graph(io::Input::from_bytes("f", text), {}).graph.edges) {
      weight += edge.length;
    }
    EXPECT_EQ(weight, 9.5);
  }
}

TEST(TableColumns, PointNumbersAndCountsAreNoLastResort) {
  const std::string pnezd =
      "1,5000.0,1000.0,100,IP\n2,5030.0,1000.5,101,TREE\n3,5030.0,1040.0,99,\n";
  EXPECT_EQ(read_as_advised(pnezd, ", or"),
            (Numbers{5000, 1000, 100, 5030, 1000.5, 101, 5030, 1040, 99}));
  EXPECT_EQ(read_as_advised(pnezd, " if the northing"),
            (Numbers{1000, 5000, 100, 1000.5, 5030, 101, 1040, 5030, 99}));
  EXPECT_EQ(read_as_advised(pnezd, ", or", {.dims = 2}),
            (Numbers{5000, 1000, 5030, 1000.5, 5030, 1040}));
  const std::string numbered = "1 500 5\n2 700 1\n3 0 2\n";
  EXPECT_EQ(read_as_advised(numbered, ", or"), (Numbers{500, 5, 700, 1, 0, 2}));
  EXPECT_EQ(read_as_advised(numbered, "."), (Numbers{1, 500, 5, 2, 700, 1, 3, 0, 2}));
  const std::string capitals = "A,48.5,2.5,900\nB,51.5,-0.5,70\nC,52.5,13.5,70\n";
  EXPECT_EQ(read_as_advised(capitals, " for latitude"),
            (Numbers{2.5, 48.5, -0.5, 51.5, 13.5, 52.5}));
  expect_refusals({{"101,5000,1000,IP\n205,5030,1000,OAK\n310,5030,1040,IP\n", "point numbers"},
                   {"Name,Racks,Spaces\nA,1,2\nB,3,6\n", "may hold counts"},
                   {"geom,area,price\n0101000020E610C0,1.5,2.5\n", "in no form that is read"},
                   {"zone,easting,northing\n32U,7e5,53e5\n33U,3e5,53e5\n", "UTM zones"}});
  expect_refusals({{"1 5.5 6.5 7.5\n2 5.1 6.1 7.1\n3 5.2 6.2 7.2\n", "--columns 2,3,4"}}, {},
                  "a.xyz");
  expect_points({"0 0 0\n1 1 1\n2 2 2\n", "a,b,c\n0,0,0\n1,1,1\n2,2,2\n"},
                {0, 0, 0, 1, 1, 1, 2, 2, 2});
}

TEST(TableColumns, GeoNamesNeedsNoHeader) {
  expect_points(
      {"11\t\"Mill\tMill\t\t2.5\t1.5\tH\tSTM\tNO\t\tA1\t\t\t\t0\t\t17\tEurope/Oslo\t2012-11-03\n"
       "12\tAyr\tAyr\ta,b\t4.5\t3.5\tP\tPPL\tNO\t\t02\t\t\t\t90\t7\t12\tEurope/Oslo\t2013-01-03\n",
       "AD\tAD100\tAyr\t\t02\t\t\t\t\t2.5\t1.5\t6\nAD\tAD200\tEly\t\t03\t\t\t\t\t4.5\t3.5\t\n"},
      {1.5, 2.5, 3.5, 4.5});
}

TEST(TableColumns, HeadingsStateTheUnitOfHeights) {
  expect_points(
      {"Easting (m),Northing (m),Elevation (ft)\n4,0,100\n", "x_m,y_m,z_ft\n4,0,100\n",
       "x （m）,y （m）,z （ft）\n4,0,100\n", "X [m],Y [m],Z [cm]\n4,0,3048\n",
       "x,y,z\nm,m,ft\n4,0,100\n", "East in metres,North in metres,Elevation in feet\n4,0,100\n",
       "x (m),y (m),Elev (ft NAVD88)\n4,0,100\n", "x (ftUS),y (ftUS),z (ft)\n4,0,30.48\n"},
      {4, 0, 30.48});
  expect_points({"x (m),y (m),z (US survey feet)\n4,0,3937\n"}, {4, 0, 1200});
  expect_refusals({{"x (m),y (ft)\n1,2\n", "is in metres but 'y (ft)' is in feet"}});
}

TEST(Angles, AreReadInTheUsualSpellings) {
  for (const char* text : {"48°51′36″S",   "48° 51' 36\" S",  "48º51’36”s",           "48°51'36''S",
                           "S48°51.6'",    "S 48 51,600",     "48d51m36sS",           "48d51m36S",
                           "-48d51m36s",   "48d51'36\"S",     "48 deg 51' 36.00\" S", "-48:51:36",
                           "−48° 51′ 36″", "48-51-36.000S",   "048 051 036 S",        "485136S",
                           "4851.600S",    "0485136W",        "48.86 South",          "48,86° W",
                           "-48.86W",      "\"48°51'36\"S\"", "-48度51分36秒"}) {
    const auto angle = io::parse_angle(text);
    ASSERT_TRUE(angle) << text;
    EXPECT_NEAR(angle->degrees, -48.86, 1e-12) << text;
  }
  EXPECT_EQ(io::parse_angle("-0°30′").value_or(io::Angle{}).degrees, -0.5);
  for (const char* text :
       {"", "N", "48°60′", "48°5′61″", "48.5°30′", "-48°N", "N48S", "48°O", "48′", "48°36″",
        "48D51M36S", "48 -51", "1 2 3 4", "48513N", "2024-01-05", "12°C"}) {
    EXPECT_FALSE(io::parse_angle(text)) << text;
  }
}

TEST(TableAngles, OneCellOrSeveralGiveTheSamePlaces) {
  expect_points(
      {"lat,lon\n48°30′N,0°15′W\n33°45′S,151°30′E\n", "48°30′N,0°15′W\n33°45′S,151°30′E\n",
       "a,b,n\n0.25W,48.5N,1\n151.5E,33.75S,2\n", "lat;lon\n48:30:00;-0:15:00\n-33,75;151 30\n",
       "48° 30′ N 0° 15′ W\n33° 45′ S 151° 30′ E\n",
       "A 48° 30′ N 0° 15′ W\nB 33° 45′ S 151° 30′ E\n",
       "lat lon\n48.5 N 0.25 W\n33.75 S 151.5 E\n", "7 N 48.5 W 0.25\n8 S 33.75 E 151.5\n",
       "48,30,0,N,0,15,0,W\n33,45,0,S,151,30,0,E\n",
       "d,m,h,d,m,h\n48,30,N,0,15,W\n33,45,S,151,30,E\n",
       "LATDEG,LONDEG,LATMIN,LONMIN\n48,-0,30,15\n-33,151,45,30\n",
       "Lat (deg),Lat (min),Long (deg),Long (min)\n48,30.0,-0,15.0\n-33,45.0,151,30.0\n",
       "Latitude,,,Longitude,,\n48,30,0,-0,15,0\n-33,45,0,151,30,0\n",
       "lat,lon,N/S,E/W\n48.5,0.25,North,West\n33.75,151.5,South,East\n",
       "GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef\n48.5,N,0.25,W\n33.75,S,151.5,E\n",
       "lat,ns,lon,ew\n4830.000,N,00015.000,W\n3345.000,S,15130.000,E\n",
       ("lat_deg,lat_min,lon_deg,lon_min,lat,lon\n"
        "48,30,0,15,48.5,-0.25\n33,45,151,30,-33.75,151.5\n"),
       "lat,NS,lon,EW\n-,,-,\n4.85E+01,N,2.5e-1,W\n33.75,S,151.5,E\n",
       "DECIMALLATITUDE,DECIMALLONGITUDE\n48.5,-0.25\n-33.75,151.5\n",
       "flat,stoplat,stoplon\n1,48.5,-0.25\n2,-33.75,151.5\n",
       // These further columns are no part of a position.
       "lat,lon,wind,lat_min,lat_max\n48.5,-0.25,W,40,50\n-33.75,151.5,W,20,50\n",
       "code,coordinates\nA,4830N 00015W\nB,3345S 15130E\n"},
      {-0.25, 48.5, 151.5, -33.75});
  expect_points({"lat,Longitude (°W)\n48.5,0.25\n", "lat,Longitude (°W)\n48.5,-0.25\n"},
                {-0.25, 48.5});
}

TEST(TableAngles, NoneIsHalfRead) {
  const std::string buses = "lat,lon,direction\n48.5,2.5,W\n48.6,2.6,E\n";
  EXPECT_EQ(read_as_advised(buses, "."), (Numbers{2.5, 48.5, 2.6, 48.6}));
  expect_points({replaced(buses, "direction", "longitude_hemisphere")}, {-2.5, 48.5, 2.6, 48.6});
  const std::string seconds = "A 48 30 0.0N 0 15 0.0W\nB 33 45 1.8S 151 30 0.0E\n";
  expect_points({seconds}, {-0.25, 48.5, 151.5, -33.7505},
                {.columns = {"5", "2"}, .metric = Metric::sphere});
  expect_refusals({{seconds, "only the minutes or seconds"},
                   {"lat,min,lon\n48,30,2.5\n", "may hold the minutes of 'lat'"},
                   {"lat,NS,lon,EW\n1,N,1,O\n", "'O', which is not a hemisphere"},
                   {"lat,NS,lon,EW\n1,N,1,E\n2,,1,W\n", "line 3: column 'NS' is empty"},
                   {"lat,lon,hemisphere\n1,2,SW\n", "may hold the hemisphere"},
                   {"LatD,LatM,LonD,LonM\n1,5,2,5\n1,75,2,5\n1,5,2,5\n", "line 3"},
                   {"lat,lon\n2°E,48°N\n", "but is read as a longitude"},
                   {"lat,ns,lon,ew\n4807.0,N,131.0,E\n", "DDMM"},
                   {"48°30′,2°15′\n", "longitude first"}});
}

TEST(TablePairs, TheOrderComesFromEvidenceOrFromTheUser) {
  expect_points(
      {"n,count,Location\nA,1,\"(48.5, 2.5)\"\nB,3,\"(51.5, -0.5)\"\n",
       "n;Geo Point\nA;48.5,2.5\nB;51.5,-0.5\n", "gps\n\"48,5; 2,5\"\n\"51,5; -0,5\"\n",
       "lnglat\n\"[2.5, 48.5]\"\n\"[-0.5, 51.5]\"\n", "n\tp\nA\t2.5E 48.5N\nB\t51.5N, 0.5W\n",
       "n,Location 1\nA,\"1 Main St\nAyr\n(48.5, 2.5)\"\nB,\"(51.5, -0.5)\"\n"},
      {2.5, 48.5, -0.5, 51.5});
  expect_points(
      {"(37.5, -122.5)\n(38.5, -121.5)\n", "location\n\"[-122.5,37.5]\"\n\"[-121.5,38.5]\"\n"},
      {-122.5, 37.5, -121.5, 38.5});
  expect_points({"(1, 2)\n(3, 4)\n", "n,xy\nA,[1 2]\nB,[3 4]\n"}, {1, 2, 3, 4});
  for (const char* text : {"n,pos\nA,\"(8.5, 2.5)\"\n", "n,location\nA,\"[8.5, 2.5]\"\n"}) {
    EXPECT_EQ(read_as_advised(text, " for latitude"), (Numbers{2.5, 8.5}));
    EXPECT_EQ(read_as_advised(text, " for the other"), (Numbers{8.5, 2.5}));
    EXPECT_EQ(read_as_advised(text, " for a plane"), (Numbers{8.5, 2.5}));
  }
  expect_refusals({{"location\n\"(37.5, -122.5)\"\n\"(-122.5, 37.5)\"\n", ":lat-lon"},
                   {"a,b,range\n1.5,2.5,\"(0.1, 0.2)\"\n", "could be the pairs"}});
}

TEST(TableGaps, RowsWithoutAPositionKeepTheirNumbers) {
  for (const char* text :
       {"n,x,y\na,1,2\nb,,\nc,3,4\n", "a,1,2\nb,NA,nan\nc,3,4\n", "x,y\n1,2\n,\n3,4\n,\n",
        "x,y\n1,2\n#N/A,#N/A\n3,4\n", "n\tx\ty\na\t1\t2\nb\t\\N\t\\N\nc\t3\t4\n",
        "n,WKT\na,POINT (1 2)\nb,POINT EMPTY\nc,MULTIPOINT ((3 4))\n",
        "n,WKT\na,POINT (1 2)\nb,\nc,POINT (3 4)\n", "n;xy\na;(1, 2)\nb;(None, None)\nc;(3, 4)\n",
        "lon,EW,lat,NS\n1,E,2,N\n,E,,N\n3,E,4,N\n"}) {
    SCOPED_TRACE(text);
    const auto file = read_bytes(text);
    EXPECT_EQ(coordinates_of(file), (Numbers{1, 2, 3, 4}));
    EXPECT_EQ(file.numbers, (std::vector<Vertex>{0, 2}));
    EXPECT_TRUE(noted(file.notes, "1 point with no position"));
  }
  EXPECT_EQ(read_bytes("a,NA,NA\nb,1,2\nc,3,4\n").numbers, (std::vector<Vertex>{1, 2}));
}

TEST(TableGaps, InvalidRowsAreErrorsUntilTheyAreSkipped) {
  for (const char* text : {"n,x,y\na,1,2\nb,5,\nc,3,4\n", "n,x,y\na,1,2\nb,5,nan\nc,3,4\n",
                           "n,x,y\na,1,2\nb,five,6\nc,3,4\n", "n,x,y\na,1,2\nb\nc,3,4\n",
                           "n,x,y\na,1,2\nb,7,5,6\nc,3,4\n", "n,lon,lat\na,1,2\nb,1°70′,2\nc,3,4\n",
                           "n;g\na;POINT (1 2)\nb;LINESTRING (1 2,3 4)\nc;POINT (3 4)\n"}) {
    SCOPED_TRACE(text);
    expect_refusals({{text, "line 3"}, {text, "--skip-invalid"}});
    const auto file = read_bytes(text, {.id = "n", .skip_invalid = true});
    EXPECT_EQ(coordinates_of(file), (Numbers{1, 2, 3, 4}));
    EXPECT_EQ(file.ids, (Strings{"a", "c"}));
    EXPECT_EQ(file.numbers, (std::vector<Vertex>{0, 2}));
  }
  expect_refusals({{"x;y\n1;2\n1,234;2\n", "--decimal"}}, {.skip_invalid = true});
  const std::string some_heights = "x,y,z\n1,2,9\n3,4,\n";
  expect_refusals({{some_heights, "--dims 2"}});
  expect_points({some_heights}, {1, 2, 3, 4}, {.dims = 2});
}

}  // namespace
}  // namespace geospanner::test
