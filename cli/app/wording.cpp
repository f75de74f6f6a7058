#include "app/wording.hpp"

#include <fmt/format.h>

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

std::string printable(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7f') c = '?';
  }
  return result;
}

}  // namespace geospanner::cli
