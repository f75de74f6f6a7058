// The readers of points and edges, and the text layer beneath them.
#include <algorithm>

#include "common/coordinate_system.hpp"
#include "edges/edge_file.hpp"
#include "parsers.hpp"
#include "points/mesh.hpp"
#include "points/point_file.hpp"
#include "streams/line_reader.hpp"
#include "support/point_samples.hpp"
#include "text/text.hpp"

namespace geospanner::fuzz {
namespace {

using namespace io;
using Files = std::vector<std::string>;

constexpr std::size_t seed_points = 4;

TextOptions text_options(std::uint8_t flags) {
  TextOptions options;
  if (flags >> 5 == 1) options.decimal = ',';
  if (flags >> 5 == 2) options.separator = ' ';
  if (flags >> 5 == 3) options.header = true;
  if (flags >> 5 == 4) options.header = false;
  if (flags >> 5 == 5) options.encoding = "CP932";
  return options;
}

void parse_points(const std::string& format, std::uint8_t flags, const std::string& bytes) {
  PointReadOptions options;
  options.format = format;
  options.text = text_options(flags);
  if (flags & 1) options.id = "1";
  if (flags & 2) options.columns = {"2", "1"};
  if ((flags & 7) == 6) options.columns = {"1"};
  if (flags & 4) options.dims = 2 + (flags & 1);
  if (flags & 8) options.metric = flags & 16 ? Metric::euclidean : Metric::sphere;
  if (flags & 16 && format == "las") options.classes = {2};
  if (flags >> 5 >= 6) options.crs = flags >> 5 == 7 ? "EPSG:4326" : "EPSG:26915+6360";
  options.skip_invalid = (flags & 24) == 16;
  const PointFile file = read_points(Input::from_bytes("file", bytes), options);

  const std::size_t size = file.points.size();
  require(file.columns.size() == file.points.dimension(), "each coordinate has a name");
  require(file.ids.size() == (options.id.empty() ? 0 : size), "--id gives each point an id");
  require(std::all_of(file.ids.begin(), file.ids.end(), is_utf8), "ids are UTF-8");
  require(std::all_of(file.notes.begin(), file.notes.end(), is_utf8), "notes are UTF-8");
  require(file.numbers.size() == (size == file.file_points ? 0 : size), "numbers match the points");
  require(std::is_sorted(file.numbers.begin(), file.numbers.end()) &&
              (file.numbers.empty() || file.numbers.back() < file.file_points),
          "numbers ascend within the file");
}

/// The sample files in `format`, or all of them.
Files samples_of(const std::string& format, Files more = {}) {
  for (test::SampleFile& file : test::sample_files(test::sample_points(seed_points))) {
    if (format.empty() || file.format == format) more.push_back(std::move(file.bytes));
  }
  return more;
}

Parser point_parser(const std::string& format, const Files& more_seeds = {}) {
  return {format.empty() ? "detect" : format,
          [=](std::uint8_t flags, const std::string& bytes) { parse_points(format, flags, bytes); },
          [=] { return samples_of(format, more_seeds); }};
}

void parse_crs_text(std::uint8_t /*flags*/, const std::string& bytes) {
  const CoordinateSystem system = system_from_wkt(bytes);
  for (const auto& unit : {system.horizontal, system.vertical}) {
    require(!unit || (unit->metres > 0 && !unit->name.empty()), "a unit has a size and a name");
  }
  require(system.degrees.value_or(1) > 0, "an angle has a size");
}

Files crs_seeds() {
  return {R"(COMPD_CS["a",PROJCS["b",GEOGCS["c"],UNIT["metre",1]],VERT_CS["d",UNIT["ft",0.3048]]])",
          R"(GEOGCS["a",UNIT["grad",0.015707963]],VERTCS["b",UNIT["Foot_US",1.0]])",
          R"(BOUNDCRS[SOURCECRS[GEODCRS["a",CS[Cartesian,3],AXIS["X",LENGTHUNIT["km",1e3]]]]])",
          R"(GEOGCRS("a",AXIS("b",ANGLEUNIT("c",2)),AXIS("d"),AXIS("h",up,LENGTHUNIT("m",1))))"};
}

void parse_edges(std::uint8_t flags, const std::string& bytes) {
  PointFile points;
  points.points = {{0, 0}, {1, 0}, {1, 1}, {1, 1}};
  points.file_points = seed_points;
  if (flags & 2) points.ids = {"a", "=b", "c", "c"};
  if (flags & 4) {
    points.numbers = {0, 2, 3, 5};
    points.file_points = 7;
  }
  const EdgeReadOptions options{(flags & 1) != 0, text_options(flags)};
  const EdgeList edges =
      read_edges(Input::from_bytes(flags & 8 ? "a.obj" : "a", bytes), points, options).edges;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    require(edges[i].u < edges[i].v && edges[i].v < seed_points, "an edge joins two of the points");
    require(i == 0 || edges[i - 1] < edges[i], "edges are in order and distinct");
  }
}

Files edge_seeds() {
  const std::string ply =
      "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\n"
      "element edge 1\nproperty int vertex1\nproperty int vertex2\nend_header\n"
      "0 0\n1 0\n1 1\n1 1\n0 2\n";
  return {"u,v,length,u_id,v_id\n0,1,1,a,'=b\n2,3,0,c,c\n",
          "# FromNodeId\tToNodeId\n1\t0\n2\t1\n",
          "0 1 {'weight': 2}\n1.0e+00 2.0e+00\n",
          "(0, 1)\n(1, 2)\n",
          "0->1\n",
          "p edge 4 1\ne 1 4\n",
          "%%MatrixMarket matrix coordinate pattern general\n7 7 1\n1 3\n",
          "0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0\n",
          "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 2 2 0\nf 1 2 3\nl 1 4\n",
          "source_id;target_id\na;=b\n",
          "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 1 1 0\nl 1 2/1 -1\n",
          ply};
}

/// Gzip, decoding and line ends. The shares of a file must add up to the whole.
void parse_lines(std::uint8_t flags, const std::string& bytes) {
  using Lines = std::vector<std::pair<std::string, std::uint64_t>>;
  const std::size_t count = 1 + (flags & 7);
  const auto read = [&](std::size_t share, Lines& into) {
    LineReader lines(Input::from_bytes("file", bytes), text_options(flags).encoding);
    if (share < count && !lines.keep_share(share, count) && share > 0) return;
    // A small gzip file may hold millions of lines, and the first thousands show all there is.
    while (into.size() < 10'000 && lines.next()) {
      const std::uint64_t number = lines.line_number();
      into.emplace_back(lines.line(), number);
    }
  };
  Lines whole, joined;
  read(count, whole);
  for (std::size_t share = 0; share < count; ++share) read(share, joined);
  require(whole == joined, "the shares add up to the file");
}

const Parser of_points[] = {
    point_parser(
        "csv", {"sep=;\nlat;Longitude (deg)\n1.234,5;\"2\n\"\n", ",0,1\n0,1,2\n#a,3,4\n",
                "\"x\" \"y\"\n\"1\" 1D+2 2\n", "geom\nSRID=4326;POINT M(1 2 3)\n",
                "x1|x2\n1|2\nx1|x2\n", "//X Y\n1\n1 2 # c\n", "name,x,y\na,1,2\nb,3,4\nTotal,4,6\n",
                "0 5 5\n1 6 2\n2 7 1\n3 1 1\n4 2 9\n", "4 2\n1 1\n2 2\n3 3\n4 4\n",
                "a;b\nPOINT Z(1 2 3);POINT(1 2)\nPOINT(3 4);\n"}),
    point_parser("xyz", {"1 2 3 255 0 0\n4 5 6 0 0 255\n"}),
    point_parser("tsplib", {"EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_TYPE: "
                            "THREED_COORDS\nNODE_COORD_SECTION\n2 10.30 5.2\nDEMAND_SECTION\n",
                            "EDGE_WEIGHT_TYPE: MAN_2D\nDISPLAY_DATA_SECTION\n1 1 2\n"}),
    point_parser("obj", {"# " + std::string(degrees_comment) + "\nv 1 2 \\\n0\n"}),
    point_parser("las"),
    point_parser("ply",
                 {"ply\nformat ascii 1.0\ncomment " + std::string(degrees_comment) +
                  "\nelement vertex 1\nproperty float x\nproperty float y\nend_header\n1 2\n"}),
    point_parser("pcd"),
    point_parser("off"),
    point_parser("pts"),
    point_parser("ptx"),
    point_parser("stl",
                 {"solid\nfacet normal 0 0 1 outer loop vertex 0 0 1.#INF\nend loop\nend solid"}),
    point_parser("npy", {test::npy_file("{'descr': [(('t', 'p'), '|i1', (2,)), ('', '|V1'), "
                                        "('n', [('s', '<U1'), ('d', '<M8[s]')])], 'shape': (1,)}",
                                        std::string(15, '\1'))}),
    {"crs", parse_crs_text, crs_seeds},
    point_parser("", {"ncols 1\nnrows 1\nxllcorner 0\n", "[{\"x\": 1}]", "0\nSECTION\n"}),
    {"edges", parse_edges, edge_seeds},
    {"lines", parse_lines, [] { return samples_of("csv"); }},
};

}  // namespace
}  // namespace geospanner::fuzz
