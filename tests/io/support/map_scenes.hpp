// Small maps whose routes can be worked out by hand.
#pragma once

#include <gtest/gtest.h>

#include <string>

#include "support/report_values.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {

class MapScenes : public ::testing::Test, protected Workspace {
 protected:
  MapScenes() {
    write("pair.csv", "name,x,y\nA,0,0\nB,10,0\n");
    // The way round it is 5 + 2 + 5 long.
    write("wall.csv", "name,WKT\nwall,\"POLYGON ((4 -3, 6 -3, 6 4, 4 4, 4 -3))\"\n");
    // Two countries that leave the same way open, and do not hold C.
    write("land.wkt",
          "POLYGON ((-1 -5, 5 -5, 5 -3, 4 -3, 4 1, -1 1))\n"
          "POLYGON ((11 -5, 5 -5, 5 -3, 6 -3, 6 1, 11 1))\n");
    // Each point is 1 from the road.
    write("three.csv", "name,x,y\nA,0,0\nB,10,0\nC,5,6\n");
    write("road.wkt", "LINESTRING (0 1, 0 5, 10 5, 10 1)\n");
    write("box.csv", "x,y\n0,0\n4,0\n4,3\n0,3\n");
  }

  /// The standard output of a run that must succeed.
  std::string out(const std::string& arguments) const {
    const Outcome outcome = run(arguments);
    EXPECT_TRUE(succeeded(outcome)) << arguments;
    return outcome.out;
  }

  /// The report, less its white space.
  std::string report(const std::string& arguments) const {
    return out(arguments + " -q --report - | tr -d ' \n'");
  }

  static double number(const std::string& json, const std::string& key) {
    const std::string value = value_in(json, key);
    return value.empty() ? -1 : std::stod(value);
  }
};

}  // namespace geospanner::test
