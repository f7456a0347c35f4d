#pragma once
// A project as a command sees it: one master, which is the default unless --master names another.

#include "app/cli/command.h"
#include "core/store/project_file.h"

namespace zigen::cli {

QCommandLineOption masterOption();
MasterId chosenMaster(const Arguments& arguments, const Family& family);

/// Each reads the project that is the first operand, and tells what that had to say.
Family readFamilyAndTell(const Arguments& arguments);
Font readAndTell(const Arguments& arguments);

/// Open for writing. It tells what opening and saving have to say.
class MasterProject {
public:
    explicit MasterProject(const Arguments& arguments, int operand = 0);

    MasterId master() const { return master_; }
    const Family& family() const { return file_.family(); }
    const Font& font() const { return family().font(master_); }

    /// The other masters follow the edit.
    void save(const Font& font, Progress& progress);
    void saveFamily(const Family& family, Progress& progress);

private:
    ProjectFile file_;
    MasterId master_;
};

} // namespace zigen::cli
