// The entry points of libFuzzer: geospanner-fuzz --parser=NAME CORPUS [libFuzzer's flags].
// The seeds are written to the folder CORPUS first. Without --parser, it lists the names.
#include <filesystem>
#include <fstream>
#include <string_view>

#include "parsers.hpp"

namespace geospanner::fuzz {
namespace {

const Target* chosen = nullptr;

void write_seeds(const std::filesystem::path& folder) {
  std::filesystem::create_directories(folder);
  int number = 0;
  for (const std::string& seed : chosen->seeds()) {
    std::ofstream(folder / ("seed-" + std::to_string(++number)), std::ios::binary) << '\0' << seed;
  }
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  constexpr std::string_view flag = "--parser=";
  if (*argc == 1) choose_target("");
  const std::string first = (*argv)[1];
  require(*argc > 2 && first.starts_with(flag), "the arguments are --parser=NAME and a folder");
  chosen = &choose_target(first.substr(flag.size()));
  // A file in place of the folder is a finding to run again.
  if (!std::filesystem::is_regular_file((*argv)[2])) write_seeds((*argv)[2]);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size > 0) chosen->accepts(data[0], std::string(data + 1, data + size));
  return 0;
}

}  // namespace geospanner::fuzz
