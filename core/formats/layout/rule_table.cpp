#include "core/formats/layout/rule_table.h"

#include "core/formats/sfnt/byte_writer.h"

namespace zigen {
namespace {

constexpr int usesMarkSet = 0x10;
constexpr int noFeature = 0xFFFF;
/// More than 16-bit offsets can reach without sharing.
constexpr qint64 mostListEntries = 1'000'000;

ByteWriter ruleWriter()
{
    return ByteWriter(Message::tr("the layout rules"));
}

/// Calls `visit` with the tag and the place of each record of a list at `offset`, whose own offsets
/// count from `base`.
template <typename Visit>
void visitTagged(const ByteReader& in, qint64 base, qint64 offset, Visit visit)
{
    for (qint64 i = 0; i < in.at<uint16_t>(offset); ++i) {
        const qint64 record = offset + 2 + 6 * i;
        visit(in.range(record, 4).toByteArray(), base + in.at<uint16_t>(record + 4));
    }
}

/// `lead` is the size of what comes before the list in the table that its offsets count from.
QByteArray taggedList(const std::vector<std::pair<QByteArray, QByteArray>>& items,
                      qsizetype lead = 0)
{
    ByteWriter out = ruleWriter();
    out.put<uint16_t>(items.size());
    QByteArray bodies;
    QHash<QByteArray, qsizetype> places;
    for (const auto& [tag, bytes] : items) {
        if (!places.contains(bytes)) {
            places[bytes] = lead + 2 + 6 * std::ssize(items) + bodies.size();
            bodies += bytes;
        }
        out.putBytes(tag).put<uint16_t>(places[bytes]);
    }
    return out.putBytes(bodies).bytes();
}

qint64 parametersSize(const ByteReader& in, const QByteArray& feature, qint64 offset)
{
    if (feature.startsWith("cv"))
        return (14 + 3LL * in.at<uint16_t>(offset + 12) + 1) / 2 * 2;
    return feature == "size" ? 10 : feature.startsWith("ss") ? 4 : 0;
}

} // namespace

std::vector<int> readCounted(const ByteReader& in, qint64 offset)
{
    std::vector<int> numbers(in.at<uint16_t>(offset));
    for (int& number : numbers)
        number = in.at<uint16_t>(offset += 2);
    return numbers;
}

QByteArray counted(const std::vector<int>& numbers)
{
    ByteWriter out = ruleWriter();
    out.put<uint16_t>(numbers.size());
    for (const int number : numbers)
        out.put<uint16_t>(number);
    return out.bytes();
}

std::vector<int> readCoverage(const ByteReader& in, qint64 offset)
{
    if (in.at<uint16_t>(offset) == 1)
        return readCounted(in, offset + 2);
    std::vector<int> glyphs;
    for (qint64 i = 0; i < in.at<uint16_t>(offset + 2); ++i) {
        const qint64 range = offset + 4 + 6 * i;
        for (int glyph =
                 std::max<int>(in.at<uint16_t>(range), glyphs.empty() ? 0 : glyphs.back() + 1);
             glyph <= in.at<uint16_t>(range + 2); ++glyph)
            glyphs.push_back(glyph);
    }
    return glyphs;
}

QByteArray offsetList(const std::vector<QByteArray>& items)
{
    std::vector<int> offsets;
    QByteArray bodies;
    for (const QByteArray& item : items) {
        offsets.push_back(static_cast<int>(2 + 2 * std::ssize(items) + bodies.size()));
        bodies += item;
    }
    return counted(offsets) + bodies;
}

std::vector<RuleTable::Subtable> coveredEntries(const std::vector<int>& head,
                                                const std::map<int, QByteArray>& entries)
{
    constexpr qsizetype room = 60'000;
    std::vector<RuleTable::Subtable> subtables;
    for (auto next = entries.begin(); next != entries.end();) {
        std::vector<int> glyphs;
        std::vector<int> offsets;
        QByteArray bodies;
        for (; next != entries.end() && bodies.size() + 4 * std::ssize(glyphs) < room; ++next) {
            glyphs.push_back(next->first);
            offsets.push_back(static_cast<int>(bodies.size()));
            bodies += next->second;
        }
        const auto coverage = static_cast<int>(2 * (head.size() + 2 + glyphs.size()));
        for (int& offset : offsets)
            offset += coverage + 4 + 2 * static_cast<int>(glyphs.size());
        ByteWriter out = ruleWriter();
        out.put<uint16_t>(head.front(), coverage);
        for (const int number : std::span(head).subspan(1))
            out.put<uint16_t>(number);
        out.putBytes(counted(offsets)).put<uint16_t>(1).putBytes(counted(glyphs) + bodies);
        subtables.emplace_back(out.bytes());
    }
    return subtables;
}

RuleTable::RuleTable(const char* tag, QByteArray bytes) : tag_(tag), old_(std::move(bytes))
{
    if (!old_.isEmpty()) {
        const ByteReader in = reader();
        const auto read = [&](qint64 field, auto readList) {
            if (const qint64 list = in.at<uint16_t>(field); list != 0)
                (this->*readList)(in, list);
        };
        read(4, &RuleTable::readScripts);
        read(6, &RuleTable::readFeatures);
        read(8, &RuleTable::readLookups);
    }
    if (scripts_.empty()) {
        for (const char* script : {"DFLT", "bopo", "hang", "hani", "kana", "latn"})
            scripts_[script][{}];
    }
}

ByteReader RuleTable::reader() const
{
    return {old_, Message::tr("The table “%1” is damaged.").arg(tag_), mostListEntries * 50};
}

void RuleTable::overwrite(qint64 offset, uint16_t value)
{
    reader().range(offset, 2);
    qToBigEndian(value, old_.data() + offset);
}

int RuleTable::extensionType() const
{
    return QByteArrayView(tag_) == "GSUB" ? 7 : 9;
}

void RuleTable::readScripts(const ByteReader& in, qint64 list)
{
    visitTagged(in, list, list, [&](const QByteArray& script, qint64 at) {
        const auto readLanguage = [&](const QByteArray& tag, qint64 language) {
            scripts_[script][tag] = {in.at<uint16_t>(language + 2), readCounted(in, language + 4)};
        };
        if (const qint64 usual = in.at<uint16_t>(at); usual != 0)
            readLanguage({}, at + usual);
        visitTagged(in, at, at + 2, readLanguage);
    });
}

void RuleTable::readFeatures(const ByteReader& in, qint64 list)
{
    visitTagged(in, list, list, [&](const QByteArray& tag, qint64 at) {
        const qint64 parameters = at + in.at<uint16_t>(at);
        const qint64 size = parameters == at ? 0 : parametersSize(in, tag, parameters);
        features_.push_back(
            {tag, in.range(parameters, size).toByteArray(), readCounted(in, at + 2)});
    });
}

void RuleTable::readLookups(const ByteReader& in, qint64 list)
{
    qint64 entries = 0;
    for (const int offset : readCounted(in, list)) {
        const qint64 at = list + offset;
        Lookup lookup{in.at<uint16_t>(at), {}, in.at<uint16_t>(at + 2)};
        const bool isExtension = lookup.type == extensionType();
        for (const int step : readCounted(in, at + 4)) {
            const qint64 subtable = at + step;
            if (isExtension)
                lookup.type = in.at<uint16_t>(subtable + 2);
            lookup.subtables.emplace_back(subtable +
                                          (isExtension ? in.at<uint32_t>(subtable + 4) : 0));
        }
        if ((lookup.flags & usesMarkSet) != 0)
            lookup.markSet = in.at<uint16_t>(at + 6 + 2 * std::ssize(lookup.subtables));
        entries += std::ssize(lookup.subtables);
        if (entries > mostListEntries)
            throw in.damage();
        lookups_.push_back(std::move(lookup));
    }
}

std::vector<RuleTable::Lookup> RuleTable::lookupsOf(const QByteArray& feature) const
{
    // Those of the first script's default language come first.
    std::vector<int> order;
    for (const auto& [script, languages] : scripts_) {
        for (const auto& [tag, language] : languages)
            order.insert(order.end(), language.features.begin(), language.features.end());
    }
    std::set<size_t> seen;
    std::vector<Lookup> found;
    for (const size_t index : order) {
        if (index >= features_.size() || features_[index].tag != feature)
            continue;
        for (const size_t lookup : features_[index].lookups) {
            if (lookup < lookups_.size() && seen.insert(lookup).second)
                found.push_back(lookups_[lookup]);
        }
    }
    return found;
}

void RuleTable::addLookup(const QByteArray& feature, Lookup lookup)
{
    const auto place = std::ranges::find_if(features_, [&](auto& f) { return f.tag > feature; });
    const auto added = static_cast<int>(place - features_.begin());
    features_.insert(place, {feature, {}, {}});
    for (Feature& each : features_) {
        if (each.tag == feature)
            each.lookups.push_back(static_cast<int>(lookups_.size()));
    }
    lookups_.push_back(std::move(lookup));
    for (auto& [script, languages] : scripts_) {
        for (auto& [tag, language] : languages) {
            if (language.requiredFeature >= added && language.requiredFeature != noFeature)
                ++language.requiredFeature;
            bool hasIt = false;
            for (int& index : language.features) {
                index += index >= added ? 1 : 0;
                hasIt = hasIt || (index < std::ssize(features_) && features_[index].tag == feature);
            }
            if (!hasIt)
                language.features.push_back(added);
        }
    }
}

QByteArray RuleTable::scriptList() const
{
    std::vector<std::pair<QByteArray, QByteArray>> scripts;
    for (const auto& [script, languages] : scripts_) {
        QByteArray usual;
        std::vector<std::pair<QByteArray, QByteArray>> others;
        for (const auto& [tag, language] : languages) {
            (tag.isEmpty() ? usual : others.emplace_back(tag, QByteArray()).second) =
                ruleWriter().put<uint16_t>(0, language.requiredFeature).bytes() +
                counted(language.features);
        }
        const QByteArray list = taggedList(others, 2);
        scripts.emplace_back(
            script, ruleWriter().put<uint16_t>(usual.isEmpty() ? 0 : 2 + list.size()).bytes() +
                        list + usual);
    }
    return taggedList(scripts);
}

QByteArray RuleTable::featureList() const
{
    std::vector<std::pair<QByteArray, QByteArray>> features;
    for (const auto& [tag, parameters, lookups] : features_) {
        const QByteArray list = counted(lookups);
        features.emplace_back(
            tag, ruleWriter().put<uint16_t>(parameters.isEmpty() ? 0 : 2 + list.size()).bytes() +
                     list + parameters);
    }
    return taggedList(features);
}

QByteArray RuleTable::bytes() const
{
    constexpr qsizetype headerSize = 10;
    constexpr qsizetype extensionSize = 8;
    const QByteArray scripts = scriptList();
    const QByteArray features = featureList();
    const auto sizeOf = [](const Lookup& lookup) {
        return 6 + 2 * std::ssize(lookup.subtables) + ((lookup.flags & usesMarkSet) != 0 ? 2 : 0);
    };
    qsizetype next = headerSize + scripts.size() + features.size() + 2 + 2 * std::ssize(lookups_);
    qsizetype oldStart = next;
    for (const Lookup& lookup : lookups_)
        oldStart += sizeOf(lookup) + extensionSize * std::ssize(lookup.subtables);

    QByteArray bodies = old_;
    bodies.append(bodies.size() % 2, '\0');
    std::vector<QByteArray> lookups;
    for (const Lookup& lookup : lookups_) {
        ByteWriter out = ruleWriter();
        out.put<uint16_t>(extensionType(), lookup.flags, lookup.subtables.size());
        for (qsizetype i = 0; i < std::ssize(lookup.subtables); ++i)
            out.put<uint16_t>(sizeOf(lookup) + extensionSize * i);
        if ((lookup.flags & usesMarkSet) != 0)
            out.put<uint16_t>(lookup.markSet);
        for (const Subtable& subtable : lookup.subtables) {
            const auto* fresh = std::get_if<QByteArray>(&subtable);
            const qint64 place = oldStart + (fresh ? bodies.size() : std::get<qint64>(subtable));
            const qint64 here = next + out.size();
            out.put<uint16_t>(1, lookup.type).put<uint32_t>(place - here);
            if (fresh)
                bodies += *fresh;
        }
        next += out.size();
        lookups.push_back(out.bytes());
    }
    return ruleWriter()
        .put<uint16_t>(1, 0, headerSize, headerSize + scripts.size(),
                       headerSize + scripts.size() + features.size())
        .putBytes(scripts + features + offsetList(lookups) + bodies)
        .bytes();
}

} // namespace zigen
