// Folders for unfinished output, which do not outlive the work.
#pragma once

#include <mutex>
#include <set>
#include <string>

namespace geospanner::io {

/// The staging folders that exist. A program that a signal ends can remove them from another
/// thread.
class Staging {
 public:
  /// Keeps abandon() waiting until the lock is released, for steps that must all happen or none.
  [[nodiscard]] std::unique_lock<std::mutex> hold() { return std::unique_lock(mutex_); }

  /// Removes them all. Nothing is staged or moved into place until the lock is released.
  [[nodiscard]] std::unique_lock<std::mutex> abandon();

 private:
  friend class StagingFolder;

  std::mutex mutex_;
  std::set<std::string> folders_;
};

/// A new hidden folder, which is removed with its content on destruction.
class StagingFolder {
 public:
  /// Throws std::system_error if `parent` cannot take it.
  StagingFolder(Staging& staging, const std::string& parent);
  StagingFolder(const StagingFolder&) = delete;
  StagingFolder& operator=(const StagingFolder&) = delete;
  ~StagingFolder();

  const std::string& path() const { return path_; }

 private:
  Staging& staging_;
  std::string path_;
};

}  // namespace geospanner::io
