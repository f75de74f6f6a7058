// The files and expectations beside this one are written by make_files.py, with laspy as the
// oracle.
#include <gtest/gtest.h>
#include <zlib.h>

#include <cstdint>
#include <fstream>
#include <random>
#include <sstream>
#include <string>

#include "common/binary.hpp"
#include "formats/read_bytes.hpp"

namespace geospanner::test {
namespace {

const std::string laz_folder = GEOSPANNER_SOURCE_DIR "/tests/io/formats/laz/";

std::string laz_sample(const std::string& name) {
  std::ostringstream bytes;
  bytes << std::ifstream(laz_folder + "files/" + name + ".laz", std::ios::binary).rdbuf();
  return bytes.str();
}

std::uint64_t digest_of(const io::PointFile& file) {
  std::string table;
  for (Vertex v = 0; v < file.points.size(); ++v) {
    io::append_binary<double>(table, file.number_of(v));
    for (const double value : file.points[v]) io::append_binary(table, value);
  }
  return crc32(0, reinterpret_cast<const Bytef*>(table.data()), table.size());
}

/// Returns the number of files.
int expect_what_laspy_reads(const std::string& folder, const std::string& list) {
  std::ifstream rows(laz_folder + list);
  std::string name;
  std::getline(rows, name);
  int files = 0;
  std::uint64_t points = 0, withheld = 0, digest = 0, digest_of_class = 0;
  for (int of_class = 0;
       rows >> name >> points >> withheld >> digest >> of_class >> digest_of_class; ++files) {
    SCOPED_TRACE(name);
    io::PointReadOptions as_stored{.dims = 3, .metric = Metric::euclidean, .z_scale = 1};
    const io::PointFile file = io::read_points(folder + name, as_stored);
    EXPECT_EQ(file.file_points, points);
    EXPECT_EQ(file.points.size(), points - withheld);
    EXPECT_EQ(digest_of(file), digest);
    EXPECT_EQ(noted(file.notes, std::to_string(withheld) + " withheld point"), withheld > 0);
    EXPECT_FALSE(noted(file.notes, "table of chunks"));
    EXPECT_FALSE(noted(file.notes, "more data"));
    as_stored.classes = {of_class};
    as_stored.execution.threads = 1;
    EXPECT_EQ(digest_of(io::read_points(folder + name, as_stored)), digest_of_class);
  }
  return files;
}

/// A file, and the places in it that the tests change.
struct LazParts {
  explicit LazParts(const std::string& name)
      : bytes(laz_sample(name)),
        record(bytes.find("laszip encoded") + 52),
        points(io::load<std::uint32_t>(&bytes[96])),
        table(io::load<std::uint64_t>(&bytes[points])) {}

  template <class T>
  LazParts with(std::size_t at, T value) const {
    std::string patch;
    io::append_binary(patch, value);
    LazParts changed = *this;
    changed.bytes = patched(bytes, at, patch);
    return changed;
  }

  LazParts counting(std::uint32_t count) const { return with(bytes[25] < 4 ? 107 : 247, count); }

  std::string bytes;
  std::size_t record;
  std::size_t points;
  std::size_t table;
};

std::string at_byte(std::size_t byte) {
  return "byte " + std::to_string(byte) + ": ";
}

TEST(Laz, AllFormatsReadAsInLaspy) {
  EXPECT_EQ(expect_what_laspy_reads(laz_folder + "files/", "expected.tsv"), 22);
}

TEST(Laz, PublicFilesReadAsInLaspy) {
  if (shared_data("laz").empty()) GTEST_SKIP() << "GEOSPANNER_DATA is not set";
  EXPECT_EQ(expect_what_laspy_reads(shared_data(""), "expected-public.tsv"), 12);
}

TEST(Laz, PublicFilesEqualTheirUncompressedTwins) {
  if (shared_data("laz").empty()) GTEST_SKIP() << "GEOSPANNER_DATA is not set";
  const std::pair<std::string, std::string> twins[] = {{"1_4_w_evlr", "clouds"},
                                                       {"autzen_trim", "clouds"},
                                                       {"extra-bytes", "laz"},
                                                       {"point-time-color", "laz"}};
  for (const auto& [name, folder] : twins) {
    const auto packed = io::read_points(shared_data("laz/" + name + ".laz"), {});
    const auto plain = io::read_points(shared_data(folder).append("/" + name + ".las"), {});
    EXPECT_EQ(digest_of(packed), digest_of(plain)) << name;
    EXPECT_EQ(packed.crs, plain.crs) << name;
  }
}

TEST(Laz, PipesAndGzipGiveTheSameEdges) {
  Workspace w;
  for (const char* name : {"format-3", "varied-chunks-6"}) {
    w.write("a.laz", laz_sample(name));
    const Outcome direct = w.run("build a.laz -o -");
    ASSERT_TRUE(succeeded(direct));
    EXPECT_TRUE(contains(direct.err, "withheld points left unconnected"));
    EXPECT_EQ(w.shell("cat a.laz | geospanner build - -o -").out, direct.out);
    EXPECT_EQ(w.shell("gzip < a.laz | geospanner build - --threads 1 -o -").out, direct.out);
  }
}

TEST(Laz, ChunksAreFoundWithoutTheirTable) {
  for (const char* name : {"format-5", "format-8", "full-chunks-1", "varied-chunks-6"}) {
    SCOPED_TRACE(name);
    const LazParts file(name);
    const std::uint64_t digest = digest_of(read_bytes(file.bytes));
    const LazParts unfinished = file.with<std::uint64_t>(file.points, file.points);
    for (const std::string& bytes :
         {unfinished.bytes, unfinished.bytes.substr(0, file.table),
          file.bytes.substr(0, file.table + 3), file.with(file.table, 7).bytes,
          file.with(file.table + 4, UINT32_MAX).bytes,
          file.with(file.table + 8, UINT32_MAX).bytes}) {
      const auto read = read_bytes(bytes);
      EXPECT_EQ(digest_of(read), digest);
      EXPECT_TRUE(noted(read.notes, "table of chunks is missing"));
    }
    const auto streamed =
        read_bytes(file.with(file.points, UINT64_MAX).bytes + file.bytes.substr(file.points, 8));
    EXPECT_EQ(digest_of(streamed), digest);
    EXPECT_FALSE(noted(streamed.notes, "table of chunks"));
  }
  const LazParts varied("varied-chunks-1");
  expect_refusals({{varied.bytes.substr(0, varied.table), "table of chunks is missing"}});
}

TEST(Laz, OneStreamWithoutChunksIsRead) {
  const LazParts file("one-chunk-1");
  std::string bytes = file.with<std::uint16_t>(file.record, 1).bytes;
  bytes.erase(file.table).erase(file.points, 8);
  EXPECT_EQ(digest_of(read_bytes(bytes)), digest_of(read_bytes(file.bytes)));
  expect_refusals({{bytes + "x", "go on after its last point"}});
}

TEST(Laz, TheRecordAndTheSizeTellWhetherPointsAreCompressed) {
  const LazParts file("format-0");
  const LazParts unmarked = file.with<std::uint8_t>(104, 0);
  EXPECT_EQ(digest_of(read_bytes(unmarked.bytes)), digest_of(read_bytes(file.bytes)));
  const std::string unpacked =
      unmarked.counting(2).bytes.substr(0, file.points) + std::string(40, '\0');
  EXPECT_EQ(coordinates_of(read_bytes(unpacked)), (Numbers{5e5, -4e6, 100, 5e5, -4e6, 100}));
}

TEST(Laz, AnExtraByteExtendsTheClassInCompatibilityMode) {
  const std::string bytes = laz_sample("compatible");
  EXPECT_EQ(read_bytes(bytes, {.classes = {40}}).numbers, (std::vector<Vertex>{1, 3, 5, 7, 9}));
  expect_refusals({{replaced(bytes, "lascompatible", "somebody else"), "some of 0,2"}},
                  {.classes = {40}});
}

TEST(Laz, ChunksBeyondTheHeadersCountAreNoted) {
  for (const char* name : {"format-1", "format-6"}) {
    const auto file = read_bytes(LazParts(name).counting(100).bytes);
    EXPECT_EQ(file.file_points, 100U);
    EXPECT_TRUE(noted(file.notes, "more data follows")) << name;
    expect_refusals({{LazParts(name).counting(0).bytes, "the header's count is 0"}});
  }
}

TEST(Laz, OtherCodingsAreRefusedAtTheirByte) {
  const LazParts file("format-1");
  const auto refusal = [&](std::size_t at, std::uint16_t value, const std::string& problem) {
    return Refusal{file.with(file.record + at, value).bytes, at_byte(file.record + at) + problem};
  };
  const std::uint16_t wide = 60'000;
  expect_refusals(
      {refusal(0, 3, "LAZ compressor 3 does not go with point format 1"),
       refusal(2, 1, "the LAZ coder"),
       refusal(40, 8, "the LAZ items"),
       refusal(38, 1, "the points are in the LAZ coding from before 2011"),
       refusal(44, 9, "version 9"),
       {file.with<std::uint16_t>(file.record + 32, 9).bytes, "not as long as its items"},
       {file.with<std::uint16_t>(105, 28 + wide).with(file.record + 48, wide).bytes,
        "more than 8,192 extra bytes"},
       {file.with<std::uint8_t>(104, 0xC1).bytes, at_byte(104)},
       {replaced(file.bytes, "laszip", "other!"), at_byte(104)}});
}

TEST(Laz, EveryCutBeforeTheTableIsRefused) {
  for (const char* name : {"full-chunks-1", "full-chunks-6"}) {
    const LazParts file(name);
    for (std::size_t size = file.points; size < file.table; ++size) {
      expect_refusals({{file.bytes.substr(0, size), at_byte(size) + "the compressed points end"}});
    }
  }
}

TEST(Laz, TheFirstDamagedChunkIsNamed) {
  for (const char* name : {"format-2", "format-7"}) {
    const LazParts file(name);
    const std::size_t first = file.points + 8;
    const std::string zeros(file.table - first - 200, '\0');
    expect_refusals({{patched(file.bytes, first + 200, zeros), at_byte(first) + "the chunk"},
                     {file.counting(249).bytes, "is damaged"},
                     {file.counting(299).bytes, "is damaged"}});
    // A download that made room for the file, and did not fill it.
    expect_refusals({{file.bytes.substr(0, first + 200) + std::string(20'000, '\0'), "damaged"}});
  }
}

TEST(Laz, AChangedStreamIsNearlyAlwaysRefused) {
  std::mt19937 random(1);
  const LazParts file("one-chunk-1");
  int read = 0;
  for (int i = 0; i < 100; ++i) {
    std::string bytes = file.bytes;
    bytes[file.points + 40 + random() % (file.table - file.points - 400)] ^= 1 << random() % 8;
    if (!fails_with([&] { read_bytes(bytes); }, at_byte(file.points + 8))) ++read;
  }
  EXPECT_LE(read, 2);
}

TEST(Laz, HugeCountsAreRefusedInLittleMemory) {
  Workspace w;
  for (const char* name : {"one-chunk-1", "one-chunk-6"}) {
    const LazParts file(name);
    const std::uint32_t many = 2'000'000'000;
    std::string noise(1 << 20, '\0');
    std::mt19937 random(2);
    for (char& byte : noise) byte = static_cast<char>(random());
    const LazParts one_huge_chunk = file.counting(many).with(file.record + 12, many);
    for (const std::string& bytes : {file.counting(many).bytes, one_huge_chunk.bytes + noise,
                                     one_huge_chunk.bytes.substr(0, file.table) + noise}) {
      w.write("a.laz", bytes);
      EXPECT_TRUE(refused(w.run("build a.laz", {.megabytes = 400, .seconds = 30}), "a.laz, byte "));
    }
  }
}

TEST(Las, WithheldPointsKeepTheirNumberAndGetNoEdge) {
  const SamplePoints points = sample_points(4);
  for (const LasOptions& options : {LasOptions{2, 0}, LasOptions{4, 6}, LasOptions{5, 7}}) {
    std::string las = las_file(points, options);
    const std::size_t second =
        io::load<std::uint32_t>(&las[96]) + io::load<std::uint16_t>(&las[105]);
    las[second + 15] |= options.point_format < 6 ? '\x80' : '\x04';
    const auto file = read_bytes(las);
    EXPECT_EQ(file.numbers, (std::vector<Vertex>{0, 2, 3}));
    EXPECT_EQ(file.points[1][0], points[2][0]);
    EXPECT_TRUE(noted(file.notes, "1 withheld point"));
    EXPECT_EQ(read_bytes(las, {.classes = {2, 3}}).numbers, std::vector<Vertex>{2});
  }
  // LAS 1.0 has no flags: the bit belongs to the class.
  std::string old = las_file(points, {0, 0});
  old[io::load<std::uint32_t>(&old[96]) + 15] = '\x81';
  EXPECT_EQ(read_bytes(old, {.classes = {129}}).numbers, std::vector<Vertex>{0});
}

}  // namespace
}  // namespace geospanner::test
