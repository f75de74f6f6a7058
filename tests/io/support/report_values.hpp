// Values in a JSON report.
#pragma once

#include <string>

namespace geospanner::test {

/// The text of the first value under `key`, which is no list or object; empty if there is none.
inline std::string value_in(const std::string& report, const std::string& key) {
  const std::size_t at = report.find('"' + key + "\":");
  if (at == std::string::npos) return "";
  const std::size_t begin = report.find_first_not_of(' ', at + key.size() + 3);
  return report.substr(begin, report.find_first_of(",}\n", begin) - begin);
}

}  // namespace geospanner::test
