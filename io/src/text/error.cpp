#include "geospanner/io/error.hpp"

#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// Other text between backticks is a shell command, or comes from a file.
constexpr std::string_view option_names =
    "along avoid classes columns crs decimal dims encoding format header id layer metric one_based "
    "quotes read_graph read_points separator skip_invalid snap unweighted weight within z_scale";

}  // namespace

std::vector<Option> Error::options() const {
  std::vector<Option> named;
  reword(what(), [&](const Option& one) { return named.emplace_back(one).name; });
  return named;
}

std::string reword(std::string_view message,
                   const std::function<std::string(const Option&)>& word) {
  std::string text;
  while (true) {
    const std::size_t open = message.find('`');
    const std::size_t close = open == message.npos ? open : message.find('`', open + 1);
    if (close == message.npos) return text.append(message);
    const std::string_view inside = message.substr(open + 1, close - open - 1);
    const std::string_view name = inside.substr(0, inside.find('='));
    if (is_one_of(name, option_names)) {
      const std::string_view value = inside.substr(std::min(name.size() + 1, inside.size()));
      text.append(message.substr(0, open)) += word({std::string(name), std::string(value)});
      message.remove_prefix(close + 1);
    } else {
      text.append(message.substr(0, open + 1));
      message.remove_prefix(open + 1);
    }
  }
}

}  // namespace geospanner::io
