#include "streams/staging_folder.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>

namespace geospanner::io {
namespace {

void remove_folder(const std::string& path) {
  // Another thread may still be adding files, which makes an attempt fail.
  std::error_code error;
  for (int attempt = 0; attempt < 10; ++attempt) {
    std::filesystem::remove_all(path, error);
    if (!error) return;
  }
}

}  // namespace

std::unique_lock<std::mutex> Staging::abandon() {
  auto lock = hold();
  for (const std::string& folder : folders_) remove_folder(folder);
  return lock;
}

StagingFolder::StagingFolder(Staging& staging, const std::string& parent)
    : staging_(staging), path_(parent + "/.geospanner-XXXXXX") {
  const auto lock = staging_.hold();
  if (::mkdtemp(path_.data()) == nullptr) throw std::system_error(errno, std::generic_category());
  staging_.folders_.insert(path_);
}

StagingFolder::~StagingFolder() {
  const auto lock = staging_.hold();
  remove_folder(path_);
  staging_.folders_.erase(path_);
}

}  // namespace geospanner::io
