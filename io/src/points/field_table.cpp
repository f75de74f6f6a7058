#include "points/field_table.hpp"

#include <optional>
#include <string>

#include "text/csv_field.hpp"
#include "text/numbers.hpp"

namespace geospanner::io {
namespace {

std::string field_headings(const PointFile& file, const PointFields& fields, char separator) {
  std::string headings = "vertex";
  std::string of_ids = separator + std::string("vertex_id");
  for (const PointField& field : fields) {
    (headings += separator) += field.name;
    if (field.kind == PointField::Kind::point) (of_ids += separator) += field.name + "_id";
  }
  return headings + (file.ids.empty() ? "" : of_ids) + '\n';
}

}  // namespace

void write_field_table(Output& output, const PointFile& file, const PointFields& fields,
                       Vertex first_number, char separator, unsigned threads) {
  using enum PointField::Kind;
  const auto append_row = [&](Vertex number, std::string& text) {
    const std::optional<Vertex> v = file.vertex_numbered(number);
    const auto value_of = [&](const PointField& field) {
      return v ? field.values[*v] : PointField::none;
    };
    text += std::to_string(number + first_number);
    for (const PointField& field : fields) {
      text += separator;
      const double value = value_of(field);
      if (value == PointField::none) {
        text += field.kind == length ? "inf" : "";
      } else if (field.kind == length) {
        append_number(text, value);
      } else {
        text += std::to_string(whole_at(field, *v, file, first_number));
      }
    }
    if (file.ids.empty()) return;
    const auto append_id = [&](double index) {
      text += separator;
      if (index != PointField::none) append_csv_field(text, file.ids[static_cast<Vertex>(index)]);
    };
    append_id(v ? *v : PointField::none);
    for (const PointField& field : fields) {
      if (field.kind == point) append_id(value_of(field));
    }
  };
  output.write(field_headings(file, fields, separator));
  output.write_rows(file.file_points, threads,
                    [&](std::size_t begin, std::size_t end, std::string& text) {
                      for (auto number = static_cast<Vertex>(begin); number < end; ++number) {
                        append_row(number, text);
                        text += '\n';
                      }
                    });
}

}  // namespace geospanner::io
