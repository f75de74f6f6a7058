#include "app/wording.hpp"
#include "common/shell_word.hpp"
#include "geospanner/io/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace geospanner::cli {

std::string rounded(double number) {
  const bool large = std::abs(number) >= 1e6 && std::abs(number) < 1e15;
  return large ? fmt::format("{:.0f}", number) : fmt::format("{:.7g}", number);
}

std::string with_unit(double length, const Report& report) {
  return rounded(length) + (report.unit ? " " + *report.unit : "");
}

std::string stretch_promise(double stretch, std::string_view over) {
  return fmt::format("stretch at most {:.12g} over {}", stretch, over);
}

std::string last_name_in(const std::string& path) {
  const std::string name = path.substr(0, path.find_last_not_of('/') + 1);
  return name.substr(name.rfind('/') + 1);
}

std::string as_flags(std::string_view message) {
  return io::reword(message, [](io::Option option) -> std::string {
    if (option.name == "read_points") return "`geospanner build`";
    if (option.name == "read_graph") return "`geospanner sparsify`";
    if (option.name == "weight") {
      option = {"columns", option.value.empty() ? "" : io::shell_word("1,2," + option.value)};
    }
    std::ranges::replace(option.name, '_', '-');
    return "--" + option.name + (option.value.empty() ? "" : " " + option.value);
  });
}

std::string printable(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7f') c = '?';
  }
  return result;
}

}  // namespace geospanner::cli
