#pragma once
// What GSUB and GPOS have in common: scripts list features, which list lookups, whose subtables
// hold the rules. https://learn.microsoft.com/typography/opentype/spec/chapter2

#include "core/formats/sfnt/byte_reader.h"

#include <map>
#include <variant>

namespace zigen {

class RuleTable {
public:
    /// An offset into the table that was read, or new bytes.
    using Subtable = std::variant<qint64, QByteArray>;

    struct Lookup {
        /// Never that of an extension.
        int type = 0;
        std::vector<Subtable> subtables;
        int flags = 0;
        int markSet = 0;
    };

    /// `tag` is GSUB or GPOS. Without bytes, it has the scripts of a CJK font and no features.
    explicit RuleTable(const char* tag, QByteArray bytes = {});

    /// What the offsets of subtables count in.
    ByteReader reader() const;
    void overwrite(qint64 offset, uint16_t value);

    std::vector<Lookup>& lookups() { return lookups_; }
    std::vector<Lookup> lookupsOf(const QByteArray& feature) const;

    /// Makes `lookup` the last of a feature, in every language.
    void addLookup(const QByteArray& feature, Lookup lookup);

    /// The old bytes follow a new head, which reaches every subtable through an extension.
    QByteArray bytes() const;

private:
    struct Language {
        int requiredFeature = 0xFFFF;
        std::vector<int> features;
    };

    struct Feature {
        QByteArray tag;
        QByteArray parameters;
        std::vector<int> lookups;
    };

    int extensionType() const;
    void readScripts(const ByteReader& in, qint64 list);
    void readFeatures(const ByteReader& in, qint64 list);
    void readLookups(const ByteReader& in, qint64 list);
    QByteArray scriptList() const;
    QByteArray featureList() const;

    const char* tag_;
    QByteArray old_;
    /// By script, then by language. The default language has an empty tag.
    std::map<QByteArray, std::map<QByteArray, Language>> scripts_;
    std::vector<Feature> features_;
    std::vector<Lookup> lookups_;
};

/// A count, and then so many 16-bit numbers.
std::vector<int> readCounted(const ByteReader& in, qint64 offset);
QByteArray counted(const std::vector<int>& numbers);

/// The glyphs of a coverage table, in the order of their indices there.
std::vector<int> readCoverage(const ByteReader& in, qint64 offset);

/// Subtables that each have `head`, with the offset of their coverage put in after its first
/// number, and an offset to each covered glyph's entry. There are as many as 16-bit offsets need.
std::vector<RuleTable::Subtable> coveredEntries(const std::vector<int>& head,
                                                const std::map<int, QByteArray>& entries);

/// A count, an offset to each item, and the items.
QByteArray offsetList(const std::vector<QByteArray>& items);

} // namespace zigen
