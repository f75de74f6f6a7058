// Angles and pairs, on their own and in the tables that hold them.
#include <cmath>
#include <string>
#include <vector>

#include "parsers.hpp"
#include "points/point_file.hpp"
#include "points/text/angles.hpp"

namespace geospanner::fuzz {
namespace {

void parse_angle_cell(const std::string& cell) {
  if (const auto angle = io::parse_angle(cell)) {
    require(std::abs(angle->degrees) < 1001, "an angle has at most three digits");
    require(angle->parts >= 1 && angle->parts <= 3, "an angle has one to three parts");
    const auto spaced = io::parse_angle(" " + cell + " ");
    require(spaced && spaced->degrees == angle->degrees, "blanks around an angle do not matter");
  }
  if (const auto pair = io::parse_pair(cell)) {
    require(pair->size == 2 || (pair->size == 3 && !pair->angles), "only numbers have a height");
  }
}

void parse_angle_table(std::uint8_t flags, const std::string& bytes) {
  parse_angle_cell(bytes);
  io::PointReadOptions options;
  options.format = "csv";
  options.skip_invalid = (flags & 1) != 0;
  if ((flags & 6) == 2) options.columns = {"2:lon-lat"};
  if ((flags & 6) == 4) options.columns = {"3", "1"};
  if ((flags & 8) != 0) options.metric = Metric::sphere;
  if ((flags & 16) != 0) options.id = "1";
  if ((flags & 32) != 0) options.text.quotes = (flags & 64) != 0;
  if ((flags & 128) != 0) options.dims = 2;
  const io::PointFile file = read_points(io::Input::from_bytes("file", bytes), options);
  require(options.id.empty() || file.ids.size() == file.points.size(), "each point keeps its id");
  require(file.numbers.size() == (file.points.size() == file.file_points ? 0 : file.points.size()),
          "each point keeps its number");
}

std::vector<std::string> angle_seeds() {
  return {"48°51′24.5″N",
          "S 48 deg 51,4'",
          "-48d51m24s",
          "0022103E",
          "(37.7, -122.4)",
          "48:51:24N 2-21-03 West",
          "name,lat,lon\nA,48°51′24″N,2°21′03″E\nB,,\nC,51.5,x\n",
          "LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\n41,5,59,N,80,39,0,W\n",
          "7 N 48 51.5 W 2 21.5\n8 S 33 45.0 E 151 30.5\n",
          "lat,Longitude (W),dir\n1.5,2.5,S\n",
          "n;Location\nA;\"Ayr\n(48.5, 2.5)\"\nB;(None, None)\nC;[1 2 3]\n",
          "n\tx\ty\n\"Old\t1\t2\nb\t3\t4\n12\"\t5\t6\n",
          "1 5000.0 1000.0 100.0 IP\n2 5030.0 1000.0 100.5 OAK TREE\n3 5030.0 1040.0 101.0\n",
          "utm zone,x (m),y (m),z (ft)\n32U,1,2,3\n32U,4,5,\n",
          "11\ta\ta\t\t2.5\t1.5\tH\tSTM\tNO\t\t1\t\t\t\t0\t\t17\tUTC\t2012-11-03\n"};
}

const Parser of_angles{"angles", parse_angle_table, angle_seeds};

}  // namespace
}  // namespace geospanner::fuzz
