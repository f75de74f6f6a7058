#include "parsers.hpp"

#include <cstdio>
#include <cstdlib>
#include <map>
#include <string_view>
#include <utility>

#include "geospanner/io/error.hpp"
#include "text/utf8.hpp"

namespace geospanner::fuzz {
namespace {

std::map<std::string, Target>& known_targets() {
  static std::map<std::string, Target> all;
  return all;
}

}  // namespace

Parser::Parser(const std::string& name, Run run, Seeds seeds) {
  known_targets()[name] = {std::move(run), std::move(seeds)};
}

void require(bool holds, const char* contract) {
  if (holds) return;
  std::fprintf(stderr, "broken contract: %s\n", contract);
  std::abort();
}

bool Target::accepts(std::uint8_t flags, const std::string& bytes) const {
  try {
    run(flags, bytes);
    return true;
  } catch (const io::Error& error) {
    const std::string_view message = error.what();
    require(io::is_utf8(message) && message.find_first_of("\n\r\x1B") == std::string_view::npos,
            "a message is one line of plain UTF-8");
    return false;
  }
}

const Target& choose_target(const std::string& name) {
  const auto& targets = known_targets();
  if (const auto found = targets.find(name); found != targets.end()) return found->second;
  for (const auto& target : targets) std::puts(target.first.c_str());
  std::exit(name.empty() ? 0 : 2);
}

}  // namespace geospanner::fuzz
