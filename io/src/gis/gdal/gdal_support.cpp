#include "gis/gdal/gdal_support.hpp"

#include <cpl_conv.h>
#include <cpl_http.h>
#include <ogr_spatialref.h>

#include <algorithm>
#include <array>
#include <mutex>

#include "geospanner/io/error.hpp"

namespace geospanner::io::gdal {
namespace {

constexpr std::size_t max_warnings = 3;

CPLHTTPResult* refuse_fetch(const char* url, CSLConstList, GDALProgressFunc, void*,
                            CPLHTTPFetchWriteFunc, void*, void*) {
  CPLError(CE_Failure, CPLE_AppDefined, "it refers to %s, and only local files are opened", url);
  auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
  result->nStatus = 1;
  return result;
}

/// PROJ's switch is one for all threads, so the last of the Settings turns it on again.
struct GridDownloads {
  std::mutex mutex;
  int holders = 0;
  bool were_allowed = false;
} grid_downloads;

bool names_same_crs(const std::string& crs, const std::string& other) {
  const Messages unprinted;
  return is_same_crs(parse_crs(crs), parse_crs(other));
}

std::string wkt_of_name(const std::string& crs) {
  const Messages unprinted;
  return wkt_of(parse_crs(crs).get());
}

}  // namespace

Settings::Settings() : earlier_options_(CPLGetThreadLocalConfigOptions()) {
  CPLHTTPPushFetchCallback(refuse_fetch, nullptr);
  CPLSetThreadLocalConfigOption("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
  CPLSetThreadLocalConfigOption("LIBKML_EXTERNAL_STYLE", "NO");
  CPLSetThreadLocalConfigOption("OGR_GEOJSON_DATE_AS_STRING", "YES");
  const std::lock_guard lock(grid_downloads.mutex);
  if (grid_downloads.holders++ > 0) return;
  grid_downloads.were_allowed = OSRGetPROJEnableNetwork() != 0;
  if (grid_downloads.were_allowed) OSRSetPROJEnableNetwork(FALSE);
}

Settings::~Settings() {
  CPLHTTPPopFetchCallback();
  CPLSetThreadLocalConfigOptions(earlier_options_.List());
  const std::lock_guard lock(grid_downloads.mutex);
  if (--grid_downloads.holders == 0 && grid_downloads.were_allowed) OSRSetPROJEnableNetwork(TRUE);
}

Messages::Messages() {
  CPLPushErrorHandlerEx(collect, this);
}

Messages::~Messages() {
  CPLPopErrorHandler();
}

void Messages::collect(CPLErr level, CPLErrorNum, const char* text) {
  auto& self = *static_cast<Messages*>(CPLGetErrorHandlerUserData());
  const std::string_view words = text;
  const bool of_coordinates =
      words.starts_with("Invalid ") && words.find("coordinate") != words.npos;
  if (of_coordinates && self.overlooks_coordinates_) return;
  if (level >= CE_Failure && self.error_.empty()) self.error_ = text;
  const std::string warning = std::string("GDAL warns: ") + text;
  if (level == CE_Warning && self.warnings_.size() < max_warnings &&
      std::ranges::count(self.warnings_, warning) == 0) {
    self.warnings_.push_back(warning);
  }
}

void Messages::require(bool succeeded, const std::string& cause, const std::string& mend) const {
  if (succeeded && error_.empty()) return;
  throw Error(cause + (error_.empty() ? "" : " (" + error_ + ")") + "; " + mend);
}

MemoryFolder::MemoryFolder() {
  VSIMkdir(path.c_str(), 0700);
}

MemoryFolder::~MemoryFolder() {
  VSIRmdirRecursive(path.c_str());
}

Crs parse_crs(const std::string& crs) {
  const Messages messages;
  Crs result(OSRNewSpatialReference(nullptr));
  // The limitations keep the text from being taken for a file name or a URL.
  const OGRErr error =
      OGRSpatialReference::FromHandle(result.get())
          ->SetFromUserInput(crs.c_str(),
                             OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get());
  messages.require(error == OGRERR_NONE,
                   "the coordinate system '" + crs.substr(0, 60) + "' is not known",
                   "name one as in `crs=EPSG:32633`");
  OSRSetAxisMappingStrategy(result.get(), OAMS_TRADITIONAL_GIS_ORDER);
  return result;
}

std::string wkt_of(OGRSpatialReferenceH crs) {
  char* wkt = nullptr;
  const std::array<const char*, 2> options = {"FORMAT=WKT2_2019"};
  if (crs != nullptr) OSRExportToWktEx(crs, &wkt, options.data());
  const Text owner(wkt);
  return wkt == nullptr ? "" : wkt;
}

bool is_same_crs(const Crs& crs, const Crs& other) {
  const std::array<const char*, 3> ignoring_axis_order = {
      "IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES", "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS"};
  return OSRIsSameEx(crs.get(), other.get(), ignoring_axis_order.data()) != 0;
}

extern "C" __attribute__((visibility("default"))) const GisModule* geospanner_gis_module(
    const char* version) {
  if (std::string_view(version) != GEOSPANNER_VERSION) return nullptr;
  const Messages unprinted;
  GDALAllRegister();
  static const GisModule module{read_layer,  write_layer,     wkt_of_name,
                                read_shapes, find_conversion, names_same_crs};
  return &module;
}

}  // namespace geospanner::io::gdal
