#include "formats/graphs/vertex_names.hpp"

#include <algorithm>
#include <charconv>
#include <numeric>
#include <utility>

#include "io/csv_field.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/utf8.hpp"

namespace geospanner::cli {

std::optional<std::int64_t> vertex_number(std::string_view text) {
  std::string narrowed;
  if (!text.empty() && !is_ascii(text.back())) text = narrowed = with_plain_digits(text);
  if (text.size() > 1 && text[0] == '0' && is_digit(text[1])) return std::nullopt;
  const bool thousands = text.size() <= 7 && text.ends_with(".000") && text[0] != '0';
  return thousands ? std::nullopt : parse_integer(text);
}

VertexNames VertexNames::consecutive(std::int64_t first, std::size_t count) {
  VertexNames result;
  result.first_ = first;
  result.size_ = count;
  return result;
}

VertexNames VertexNames::numbered(std::vector<std::int64_t> ascending) {
  if (ascending.empty()) return {};
  VertexNames result = consecutive(ascending.front(), ascending.size());
  const auto steps = static_cast<std::int64_t>(ascending.size()) - 1;
  if (ascending.front() + steps != ascending.back()) result.numbers_ = std::move(ascending);
  return result;
}

VertexNames VertexNames::named(std::vector<std::string> names) {
  VertexNames result;
  result.size_ = names.size();
  result.by_name_.resize(names.size());
  std::iota(result.by_name_.begin(), result.by_name_.end(), Vertex{0});
  std::ranges::sort(result.by_name_, [&](Vertex a, Vertex b) { return names[a] < names[b]; });
  result.names_ = std::move(names);
  return result;
}

std::string VertexNames::operator[](Vertex v) const {
  return are_numbers() ? std::to_string(number(v)) : names_[v];
}

void VertexNames::append_csv(std::string& row, Vertex v) const {
  if (!are_numbers()) return append_csv_field(row, names_[v]);
  char text[max_number_length];
  row.append(text, std::to_chars(text, text + max_number_length, number(v)).ptr - text);
}

std::optional<Vertex> VertexNames::find(std::string_view text) const {
  if (!are_numbers()) {
    const auto name = [&](Vertex v) { return std::string_view(names_[v]); };
    const auto found = std::ranges::lower_bound(by_name_, text, {}, name);
    if (found == by_name_.end() || name(*found) != text) return std::nullopt;
    return *found;
  }
  const auto wanted = vertex_number(text);
  if (!wanted || size_ == 0 || *wanted < first_ || *wanted > number(size_ - 1)) return std::nullopt;
  if (numbers_.empty()) return *wanted - first_;
  const auto found = std::ranges::lower_bound(numbers_, *wanted);
  if (*found != *wanted) return std::nullopt;
  return found - numbers_.begin();
}

bool VertexNames::is_shared(Vertex v) const {
  const auto name = [&](Vertex w) { return std::string_view(names_[w]); };
  return !are_numbers() && std::ranges::upper_bound(by_name_, name(v), {}, name) -
                                   std::ranges::lower_bound(by_name_, name(v), {}, name) >
                               1;
}

}  // namespace geospanner::cli
