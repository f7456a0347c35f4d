#include "core/han/han_data.h"

#include "core/database/sqlite.h"

#include <QFileInfo>
#include <mutex>
#include <unordered_map>

namespace zigen {
namespace {

QString hanDataPath()
{
    return qEnvironmentVariable("ZIGEN_HAN_DATA",
                                QCoreApplication::applicationDirPath() + "/../share/zigen/han.db");
}

class HanDatabase {
public:
    static HanDatabase& instance()
    {
        static HanDatabase database;
        return database;
    }

    bool isOpen() const { return lookup_.has_value(); }
    const QString& failure() const { return failure_; }

    const CharacterFacts& facts(char32_t code)
    {
        const std::lock_guard lock(mutex_);
        const auto [entry, isNew] = known_.try_emplace(code);
        if (isNew && lookup_ && lookup_->with(code).next()) {
            entry->second = {lookup_->text(0).split(' ', Qt::SkipEmptyParts),
                             static_cast<int>(lookup_->integer(1)),
                             static_cast<int>(lookup_->integer(2)),
                             static_cast<int>(lookup_->integer(3)),
                             lookup_->text(4).split(' ', Qt::SkipEmptyParts)};
        }
        return entry->second;
    }

    std::vector<char32_t> codes(const char* sql)
    {
        const std::lock_guard lock(mutex_);
        std::vector<char32_t> found;
        if (database_) {
            for (Statement query(*database_, sql); query.next();)
                found.push_back(static_cast<char32_t>(query.integer(0)));
        }
        return found;
    }

private:
    HanDatabase()
    {
        const QString path = hanDataPath();
        try {
            database_.emplace(path, Database::Access::Immutable, path);
            lookup_.emplace(*database_, "SELECT descriptions, radical, residual, strokes, readings "
                                        "FROM characters WHERE code = ?");
        } catch (const Error&) {
            database_.reset();
            failure_ = (QFileInfo::exists(path)
                            ? Message::tr("The character data in “%1” cannot be read.")
                            : Message::tr("The character data is not installed at “%1”."))
                           .arg(QFileInfo(path).absoluteFilePath());
        }
    }

    std::mutex mutex_;
    std::optional<Database> database_;
    std::optional<Statement> lookup_;
    std::unordered_map<char32_t, CharacterFacts> known_;
    QString failure_;
};

} // namespace

bool hasHanData()
{
    return HanDatabase::instance().isOpen();
}

QString missingHanDataMessage()
{
    return HanDatabase::instance().failure() + ' ' +
           Message::tr("Without it Zigen knows no descriptions, Bushou, stroke counts or readings. "
                       "Build Zigen with npm and sqlite3 installed to get it.");
}

void requireHanData()
{
    if (!hasHanData())
        throw Error(missingHanDataMessage());
}

const CharacterFacts& characterFacts(char32_t code)
{
    return HanDatabase::instance().facts(code);
}

QString kangxiRadical(int number)
{
    constexpr int beforeFirstRadical = 0x2EFF;
    return QString(QChar(beforeFirstRadical + number)).normalized(QString::NormalizationForm_KC);
}

std::vector<char32_t> generalStandardCharacters(int first, int last)
{
    requireHanData();
    return HanDatabase::instance().codes(
        qPrintable(QString("SELECT code FROM general_standard WHERE number BETWEEN %1 AND %2")
                       .arg(first)
                       .arg(last)));
}

std::vector<char32_t> ideographsByUse(const QString& region)
{
    return HanDatabase::instance().codes(qPrintable("SELECT code FROM commonness WHERE region = '" +
                                                    region + "' ORDER BY tier, count DESC, code"));
}

} // namespace zigen
