// Hostile and broken files, run under a cap on memory and time.
#include <gtest/gtest.h>

#include "common/binary.hpp"
#include "formats/read_bytes.hpp"

namespace geospanner::test {
namespace {

constexpr Caps small_machine{.megabytes = 400, .seconds = 30};

TEST(Limits, HeadersThatClaimBillionsOfPointsAreRefusedInLittleMemory) {
  const auto pcd = [](const std::string& encoding) {
    return replaced(replaced(sample(encoding + ".pcd"), "HEIGHT 5", "HEIGHT 2000000000"),
                    "POINTS 5", "POINTS 2000000000");
  };
  const std::pair<std::string, std::string> files[] = {
      {"a.las", patched(sample("0.las"), 110, "\x7F")},
      {"b.las", patched(sample("6.las"), 254, "\x7F")},
      {"a.ply", replaced(sample("little.ply"), "vertex 5", "vertex 2000000000")},
      {"b.ply", replaced(sample("little.ply"), "face 1", "face 900000000000")},
      {"a.pcd", pcd("binary")},
      {"b.pcd", pcd("binary_compressed")},
      {"a.npy", npy_file("{'descr':'<f8','fortran_order':True,'shape':(2000000000,3)}", "")},
      {"a.off", "OFF\n2000000000 0 0\n1 2 3\n"},
      {"a.pts", "2000000000\n1 2 3\n"},
      {"a.tsp", replaced(sample("a.tsp"), ": 5", ": 2000000000")},
      {"b.tsp", replaced(sample("a.tsp"), ": 5", ": 99999999999999999999")}};
  Workspace w;
  for (const auto& [name, bytes] : files) {
    w.write(name, bytes);
    EXPECT_TRUE(refused(w.run("build " + name, small_machine), name));
  }
}

TEST(Limits, HugeVertexNumbersAndCountsCostNoMemory) {
  Workspace w;
  const std::string banner = "%%MatrixMarket matrix ";
  const std::pair<std::string, std::string> graphs[] = {
      {"a.txt", "1 2000000000\n"},
      {"b.gr", "p sp 2000000000 1\na 1 2000000000 1\n"},
      {"c.mtx", banner + "coordinate pattern general\n2000000000 2000000000 1\n1 2000000000\n"}};
  w.write("p.txt", "0 0\n1 1\n");
  for (const auto& [name, bytes] : graphs) {
    w.write(name, bytes);
    EXPECT_EQ(w.run("sparsify --verify --threads 2 -o - " + name, small_machine).out,
              "u,v,length\n1,2000000000,1\n");
    EXPECT_TRUE(refused(w.run("verify p.txt " + name, small_machine), name));
  }
  w.write("d.graph", "2000000000 1\n2\n1\n");
  EXPECT_EQ(w.run("sparsify --threads 2 -o - d.graph", small_machine).out, "u,v,length\n1,2,1\n");
  for (const std::string& bytes : {std::string("p sp 2 2000000000\na 1 2 1\n"),
                                   banner + "coordinate pattern general\n2 2 2000000000\n1 2\n",
                                   banner + "array real general\n2000000000 2000000000\n1\n"}) {
    w.write("e", bytes);
    EXPECT_TRUE(refused(w.run("sparsify e", small_machine), "cut short"));
  }
}

TEST(Limits, NumbersAtTheLimitsAreExactAndBeyondThemRefused) {
  Workspace w;
  const auto run = [&](const std::string& command, const std::string& bytes) {
    w.write("f.txt", bytes);
    return w.run(command + " f.txt --verify --threads 2 -o -", small_machine);
  };
  EXPECT_EQ(run("build", "-1e150 0\n1e150 0\n").out, "u,v,length\n0,1,2e+150\n");
  EXPECT_EQ(run("build", "0 0\n1e-130 0\n").out, "u,v,length\n0,1,1e-130\n");
  EXPECT_TRUE(refused(run("build", "0 0\n1e160 0\n"), "line 2"));
  EXPECT_TRUE(refused(run("build", "0 0\n1e-170 0\n"), "line 2"));
  EXPECT_EQ(run("sparsify", "1 2 1e306\n2 3 5e-324\n").out, "u,v,length\n2,3,5e-324\n1,2,1e+306\n");
  EXPECT_TRUE(refused(run("sparsify", "1 2 1e308\n2 3 1e308\n"), "scale them down"));
}

TEST(Limits, CompressionInsideGzipIsHeldToTheSameRatio) {
  // In LZF, one point as it is and then copies of 264 bytes each.
  constexpr std::uint32_t copies = 6'000'000;
  constexpr std::uint32_t size = 12 + 264 * copies;
  std::string bytes =
      "FIELDS x y z\nPOINTS " + std::to_string(size / 12) + "\nDATA binary_compressed\n";
  io::append_binary(bytes, 13 + 3 * copies);
  io::append_binary(bytes, size);
  bytes += '\x0B' + std::string(12, '\0');
  std::string block;
  for (std::uint32_t i = 0; i < copies / 100; ++i) block.append("\xE0\xFF\0", 3);
  bytes = gzipped(bytes);
  block = gzipped(block);
  for (int i = 0; i < 100; ++i) bytes += block;
  Workspace w;
  w.write("a.pcd.gz", bytes);
  EXPECT_TRUE(refused(w.run("build a.pcd.gz", small_machine), "decompression bomb"));
}

/// Each reads standard input as another kind of text.
const Strings text_commands = {"build -", "verify p.txt -", "sparsify -"};

TEST(SlowLimits, EndlessLinesAreRefusedInLittleMemory) {
  Workspace w;
  w.write("p.txt", "0 0\n1 1\n");
  const auto feed = [&](const std::string& command, const std::string& source) {
    return w.run(command + " < <(" + source + ")", small_machine);
  };
  const std::string endless = "yes 1111111111111111 | tr -d '\\n'";
  for (const std::string& command : text_commands) {
    EXPECT_TRUE(refused(feed(command, endless), "line 1: the line is longer than 32 MiB"));
    EXPECT_TRUE(
        refused(feed(command, "yes 1, | head -n 99999 | tr -d '\\n'"), "than 20000 fields"));
  }
  for (const std::string format : {"tsplib", "obj", "off", "ply", "pcd"}) {
    EXPECT_TRUE(refused(feed("build - --format " + format, endless), "the line is longer"));
  }
  for (const std::string format : {"metis", "mtx", "dimacs"}) {
    EXPECT_TRUE(refused(feed("sparsify - --format " + format, endless), "the line is longer"));
  }
  EXPECT_TRUE(refused(feed("build -", "echo x,y; " + endless), "line 2: the line is longer"));
  EXPECT_TRUE(refused(feed("build -", "echo x,y; echo 1,2; echo '\"'; yes 123456789,123456789"),
                      "line 3: the row has 1 field but the header has 2; a quote opens in it"));
  EXPECT_TRUE(refused(w.run("build /dev/zero", small_machine), "line 1"));
}

TEST(SlowLimits, BombsAreRefusedInLittleMemory) {
  Workspace w;
  w.write("p.txt", "0 0\n1 1\n");
  const auto feed = [&](const std::string& command, const std::string& row) {
    std::string block;
    while (block.size() < 1 << 20) block += row;
    const std::string member = gzipped(block);
    std::string bomb;
    for (int i = 0; i < 4000; ++i) bomb += member;
    w.write("bomb.gz", bomb);
    return w.run(command + " < bomb.gz", {.megabytes = 600, .seconds = 60});
  };
  for (const std::string& command : text_commands) {
    EXPECT_TRUE(refused(feed(command, "0 1\n"), "decompression bomb")) << command;
  }
  for (const std::string row : {"\n", "#\n", "v 0 0 0\n"}) {
    EXPECT_TRUE(refused(feed("build -", row), "decompression bomb")) << row;
  }
}

}  // namespace
}  // namespace geospanner::test
