#include "outputs/output_format.hpp"

#include "geospanner/io/error.hpp"
#include "gis/gis_formats.hpp"
#include "text/text.hpp"

namespace geospanner::io {

OutputFormat output_format(const std::string& path, OutputFormat plain) {
  const std::string extension = output_extension(path);
  if (extension == "gz")
    throw Error(path + ": outputs are not compressed; drop the .gz, and run gzip afterwards");
  if (extension.empty()) return plain;
  if (extension == "csv" || extension == "txt") return OutputFormat::csv;
  if (extension == "tsv") return OutputFormat::tsv;
  if (extension == "wkt") return OutputFormat::wkt;
  if (extension == "ply") return OutputFormat::ply;
  if (extension == "obj") return OutputFormat::obj;
  if (extension == "gal" || extension == "gwt") return OutputFormat::neighbours;
  if (extension == "svg") return OutputFormat::svg;
  if (extension == "html" || extension == "htm") return OutputFormat::html;
  const GisFormat* gis = find_gis_format(extension);
  return gis != nullptr && gis->writable ? OutputFormat::gis : OutputFormat::unknown;
}

}  // namespace geospanner::io
