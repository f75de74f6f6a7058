// One edge as Python prints it, which is how NetworkX writes its edge lists:
//
//     0 1 {'length': 2.5, 'name': 'High St'}
//     (0, 0) (0, 1) 2.5
//     (0, 1, {'weight': np.float64(2.5)})
#pragma once

#include <string_view>
#include <utility>
#include <vector>

namespace geospanner::io {

/// All views are into the line.
struct PythonRow {
  /// What stands before the dictionary. A tuple is one field.
  std::vector<std::string_view> fields;
  /// Keys and values without their quotes, and numbers without a type such as np.float64.
  std::vector<std::pair<std::string_view, std::string_view>> attributes;
  bool has_dictionary = false;
  bool has_tuple = false;

  /// False if a bracket or a quote is not closed. The separator is the one before the dictionary
  /// or after the first tuple, unless `separator` gives it.
  bool parse(std::string_view line, char separator);
};

}  // namespace geospanner::io
