// Runs a parser on its seeds, with any compiler: fuzz_seeds NAME. Without a name, it lists them.
#include <cstdint>
#include <string>

#include "parsers.hpp"

int main(int argc, char** argv) {
  using namespace geospanner::fuzz;
  const std::string name = argc > 1 ? argv[1] : "";
  const Target& target = choose_target(name);
  bool any_accepted = false;
  for (const std::string& seed : target.seeds()) {
    any_accepted = target.accepts(0, seed) || any_accepted;
    for (int bit = 0; bit < 8; ++bit) target.accepts(static_cast<std::uint8_t>(1 << bit), seed);
  }
  require(any_accepted, "some seed gets through its parser");
}
