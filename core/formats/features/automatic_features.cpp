#include "core/formats/features/automatic_features.h"

#include "core/formats/features/feature_compiler.h"
#include "core/model/kerning.h"

#include <QRegularExpression>

namespace zigen {
namespace {

constexpr int mostLigatureParts = 64;

/// The 2 of “top_2”, or zero if the name is not `anchor` with a number.
int partNumber(const QString& name, const QString& anchor)
{
    const int number = name.startsWith(anchor + '_') ? name.mid(anchor.size() + 1).toInt() : 0;
    return number > 0 && number <= mostLigatureParts ? number : 0;
}

QString wrapped(const QString& keyword, const QString& name, const QString& body)
{
    return body.isEmpty() ? body : keyword + ' ' + name + " {\n" + body + "} " + name + ";\n";
}

QString markClassName(size_t number)
{
    return QString("@zigen.marks%1").arg(number);
}

/// The glyphs of one side of a pair that are marks, or those that are not.
struct KernPart {
    QString text;
    bool isMark = false;
};

} // namespace

QString featureAxisName(size_t axis)
{
    return QString("ax") + QChar(u'a' + static_cast<char16_t>(axis)) + 's';
}

AutomaticFeatures::AutomaticFeatures(std::vector<RuleMaster> masters, std::vector<GlyphId> glyphs,
                                     std::function<QString(GlyphId)> spell)
    : masters_(std::move(masters)), glyphs_(std::move(glyphs)), spell_(std::move(spell))
{
    std::vector<std::vector<Anchor>> anchors(glyphs_.size());
    Progress unwatched;
    runInParallel({}, glyphs_.size(), unwatched, [&](size_t i) {
        if (const Font& font = masters_[0].font; font.factsOf(glyphs_[i]).hasAnchors)
            anchors[i] = font.glyph(glyphs_[i])->anchors;
    });
    for (size_t i = 0; const GlyphId id : glyphs_) {
        for (const Anchor& anchor : anchors[i++]) {
            if (auto& bearers = bearers_[anchor.name]; bearers.empty() || bearers.back() != id)
                bearers.push_back(id);
        }
        if (rules().classes.value(id) == GlyphClass::Mark)
            marks_.insert(id);
    }
    for (const auto& [name, bearers] : bearers_) {
        const QString base = name.mid(1);
        if (!name.startsWith('_') || !(bearers_.contains(base) || bearers_.contains(base + "_1")))
            continue;
        for (const GlyphId id : bearers) {
            if (mayBeMark(id)) {
                attached_[base].push_back(id);
                marks_.insert(id);
            }
        }
    }
}

/// A glyph that has been given no class may be of any.
bool AutomaticFeatures::isOfClass(GlyphId id, GlyphClass kind) const
{
    return rules().classes.value(id, kind) == kind;
}

/// A source that gives classes has such anchors on spacing accents too, to build letters with.
bool AutomaticFeatures::mayBeMark(GlyphId id) const
{
    const GlyphPtr glyph = masters_[0].font.glyph(id);
    const auto code = glyph->character();
    return marks_.contains(id) || (isOfClass(id, GlyphClass::Mark) &&
                                   (rules().classes.isEmpty() || glyph->advanceWidth == 0 ||
                                    (code && QChar::isMark(*code))));
}

/// A glyph with no character goes by the one that it is named after, as “a.fina” does by “a”.
bool AutomaticFeatures::runsLeftToRight(GlyphId id) const
{
    const Font& font = masters_[0].font;
    auto code = font.identity(id).character();
    const QString stem = font.identity(id).name.section(QRegularExpression("[._]"), 0, 0);
    if (const auto base = font.findByName(stem); !code && base)
        code = font.identity(*base).character();
    return code && QChar::direction(*code) == QChar::DirL;
}

const std::vector<GlyphId>& AutomaticFeatures::bearersOf(const QString& anchor) const
{
    static const std::vector<GlyphId> none;
    const auto found = bearers_.find(anchor);
    return found == bearers_.end() ? none : found->second;
}

QString AutomaticFeatures::number(const std::function<double(size_t)>& inMaster) const
{
    QList<int> values;
    for (size_t i = 0; i < masters_.size(); ++i)
        values << static_cast<int>(std::floor(std::clamp(inMaster(i), -32767.0, 32767.0) + 0.5));
    if (values.count(values[0]) == values.size())
        return QString::number(values[0]);
    QStringList entries;
    for (const RuleMaster& master : masters_) {
        QStringList place;
        for (size_t axis = 0; axis < master.place.size(); ++axis)
            place << featureAxisName(axis) + '=' +
                         QString::number(std::lround(master.place[axis] * featureAxisSteps));
        entries << place.join(',') + ':' + QString::number(values[entries.size()]);
    }
    return '(' + entries.join(' ') + ')';
}

QString AutomaticFeatures::coordinate(GlyphId id, const QString& anchor, Axis axis) const
{
    double usual = 0;
    return number([&](size_t master) {
        const GlyphPtr glyph = masters_[master].font.glyph(id);
        const Anchor* own = glyph->anchor(anchor);
        const double value = own ? own->at[axis] : usual;
        usual = master == 0 ? value : usual;
        return value;
    });
}

QString AutomaticFeatures::anchorText(GlyphId id, const QString& anchor) const
{
    return "<anchor " + coordinate(id, anchor, Axis::X) + ' ' + coordinate(id, anchor, Axis::Y) +
           '>';
}

QString AutomaticFeatures::classText(const std::vector<GlyphId>& members) const
{
    QStringList names;
    std::ranges::transform(members, std::back_inserter(names), spell_);
    return '[' + names.join(' ') + ']';
}

QString AutomaticFeatures::kerning(TextDirection direction) const
{
    const bool isVertical = direction == TextDirection::Vertical;
    const QString tag = isVertical ? "vkrn" : "kern";
    std::vector<KerningIndex> indices;
    KernPairs all;
    for (const RuleMaster& master : masters_) {
        indices.emplace_back(master.font.info().rules, direction);
        all.insert(master.font.info().rules.kerning.in(direction));
    }
    QString classes;
    std::map<std::pair<PairSide, KernSide>, std::vector<KernPart>> known;
    const auto partsOf = [&](const KernSide& of, PairSide side) -> const std::vector<KernPart>& {
        const auto [entry, isNew] = known.try_emplace({side, of});
        if (isNew && of.name.isEmpty() && has(of.glyph))
            entry->second.push_back({spell_(of.glyph), marks_.contains(of.glyph)});
        for (const bool isMark : {false, true}) {
            std::vector<GlyphId> members;
            for (const KernSide& each : isNew ? rules().groups.value(of.name) : QList<KernSide>()) {
                if (has(each.glyph) && marks_.contains(each.glyph) == isMark &&
                    indices[0].groupOf(each.glyph, side) == of.name)
                    members.push_back(each.glyph);
            }
            if (members.empty())
                continue;
            const QString name =
                QString("@zigen.%1%2%3").arg(tag).arg(known.size()).arg(isMark ? "m" : "");
            classes += name + " = " + classText(members) + ";\n";
            entry->second.push_back({name, isMark});
        }
        return entry->second;
    };
    // For pairs without marks and with them, from the most particular to the least.
    std::array<std::array<QString, 4>, 2> lines;
    for (auto pair = all.keyBegin(); pair != all.keyEnd(); ++pair) {
        const size_t rank =
            (pair->first.name.isEmpty() ? 0 : 2) + (pair->second.name.isEmpty() ? 0 : 1);
        const QString amount = number([&](size_t i) { return indices[i].amountOf(*pair); });
        if (rank == 3 && amount == "0")
            continue;
        for (const KernPart& first : partsOf(pair->first, PairSide::First)) {
            for (const KernPart& second : partsOf(pair->second, PairSide::Second))
                lines.at(first.isMark || second.isMark ? 1 : 0).at(rank) +=
                    (rank == 1 || rank == 2 ? "enum pos " : "pos ") + first.text + ' ' +
                    second.text +
                    (isVertical ? " <0 0 0 " + amount + ">;\n" : " <0 0 " + amount + " 0>;\n");
        }
    }
    QString lookups;
    for (const size_t marks : {0, 1}) {
        const QString body = QStringList(lines.at(marks).begin(), lines.at(marks).end()).join("");
        if (!body.isEmpty())
            lookups +=
                wrapped("lookup", "zigen." + tag + QString::number(marks),
                        (marks == 0 ? "lookupflag IgnoreMarks;\n" : "lookupflag 0;\n") + body);
    }
    return lookups.isEmpty() ? lookups : classes + wrapped("feature", tag, lookups);
}

QString AutomaticFeatures::markClasses() const
{
    QString text;
    for (size_t number = 0; const auto& [anchor, marks] : attached_) {
        for (const GlyphId id : marks)
            text += "markClass " + spell_(id) + ' ' + anchorText(id, '_' + anchor) + ' ' +
                    markClassName(number) + ";\n";
        ++number;
    }
    return text;
}

QString AutomaticFeatures::ligatureRules(const QString& anchor, const QString& markClass) const
{
    std::set<GlyphId> ligatures;
    for (const auto& [name, bearers] : bearers_) {
        if (partNumber(name, anchor) > 0)
            ligatures.insert(bearers.begin(), bearers.end());
    }
    QString text;
    for (const GlyphId id : ligatures) {
        if (marks_.contains(id) || !isOfClass(id, GlyphClass::Ligature))
            continue;
        const GlyphPtr glyph = masters_[0].font.glyph(id);
        int count = 0;
        for (const Anchor& each : glyph->anchors) {
            for (const auto& entry : attached_)
                count = std::max(count, partNumber(each.name, entry.first));
        }
        QStringList parts;
        for (int part = 1; part <= count; ++part) {
            const QString name = anchor + '_' + QString::number(part);
            parts << (glyph->anchor(name) ? anchorText(id, name) + " mark " + markClass
                                          : "<anchor NULL>");
        }
        text += "pos ligature " + spell_(id) + ' ' + parts.join(" ligComponent ") + ";\n";
    }
    return text;
}

QString AutomaticFeatures::marksOnBases() const
{
    QString onBases;
    QString onLigatures;
    for (size_t number = 0; const auto& entry : attached_) {
        const QString& anchor = entry.first;
        const QString markClass = markClassName(number);
        QString body;
        for (const GlyphId id : bearersOf(anchor)) {
            if (!marks_.contains(id) && isOfClass(id, GlyphClass::Base))
                body += "pos base " + spell_(id) + ' ' + anchorText(id, anchor) + " mark " +
                        markClass + ";\n";
        }
        onBases += wrapped("lookup", QString("zigen.base%1").arg(number), body);
        onLigatures += wrapped("lookup", QString("zigen.ligature%1").arg(number++),
                               ligatureRules(anchor, markClass));
    }
    return wrapped("feature", "mark", onBases + onLigatures);
}

QString AutomaticFeatures::marksOnMarks() const
{
    std::set<GlyphId> attaching;
    for (const auto& entry : attached_)
        attaching.insert(entry.second.begin(), entry.second.end());
    QString lookups;
    for (size_t number = 0; const auto& [anchor, marks] : attached_) {
        QString body;
        std::set<GlyphId> seen(marks.begin(), marks.end());
        for (const GlyphId id : bearersOf(anchor)) {
            if (!attaching.contains(id))
                continue;
            seen.insert(id);
            body += "pos mark " + spell_(id) + ' ' + anchorText(id, anchor) + " mark " +
                    markClassName(number) + ";\n";
        }
        const QString name = QString("zigen.stack%1").arg(number++);
        if (!body.isEmpty())
            lookups += wrapped("lookup", name,
                               '@' + name + " = " + classText({seen.begin(), seen.end()}) +
                                   ";\nlookupflag UseMarkFilteringSet @" + name + ";\n" + body);
    }
    return wrapped("feature", "mkmk", lookups);
}

QString AutomaticFeatures::joins() const
{
    QString lookups;
    for (int number = 0; const auto& [entry, entered] : bearers_) {
        const QString exit = "exit" + entry.mid(entry.section('.', 0, 0).size());
        if (entry.section('.', 0, 0) != "entry" || !bearers_.contains(exit))
            continue;
        std::set<GlyphId> joining(entered.begin(), entered.end());
        joining.insert(bearersOf(exit).begin(), bearersOf(exit).end());
        // The glyph at the left of a word stays on the baseline: the first or the last.
        std::map<QString, QString> byFlags;
        for (const GlyphId id : joining) {
            const bool isForward =
                entry.endsWith(".LTR") || (!entry.endsWith(".RTL") && runsLeftToRight(id));
            QString& body = byFlags[isForward ? "IgnoreMarks" : "RightToLeft IgnoreMarks"];
            body += "pos cursive " + spell_(id);
            for (const QString& name : {entry, exit})
                body += std::ranges::binary_search(bearersOf(name), id) ? ' ' + anchorText(id, name)
                                                                        : " <anchor NULL>";
            body += ";\n";
        }
        for (const auto& [flags, body] : byFlags)
            lookups += wrapped("lookup", QString("zigen.join%1").arg(number++),
                               "lookupflag " + flags + ";\n" + body);
    }
    return wrapped("feature", "curs", lookups);
}

QString AutomaticFeatures::definitions() const
{
    QString body;
    if (!rules().classes.isEmpty()) {
        QStringList classes;
        for (const GlyphClass kind :
             {GlyphClass::Base, GlyphClass::Ligature, GlyphClass::Mark, GlyphClass::Component}) {
            std::vector<GlyphId> members;
            std::ranges::copy_if(glyphs_, std::back_inserter(members), [&](GlyphId id) {
                return (marks_.contains(id) ? GlyphClass::Mark : rules().classes.value(id)) == kind;
            });
            classes << (members.empty() ? QString() : classText(members));
        }
        body = "GlyphClassDef " + classes.join(", ") + ";\n";
    }
    std::map<GlyphId, std::set<long>> carets;
    for (const auto& [name, bearers] : bearers_) {
        const bool isUpright = partNumber(name, "caret") > 0;
        for (const GlyphId id :
             isUpright || partNumber(name, "vcaret") > 0 ? bearers : std::vector<GlyphId>()) {
            const double place =
                masters_[0].font.glyph(id)->anchor(name)->at[isUpright ? Axis::X : Axis::Y];
            carets[id].insert(std::lround(std::clamp(place, -32767.0, 32767.0)));
        }
    }
    for (const auto& [id, places] : carets) {
        body += "LigatureCaretByPos " + spell_(id);
        for (const long place : places)
            body += ' ' + QString::number(place);
        body += ";\n";
    }
    return wrapped("table", "GDEF", body);
}

} // namespace zigen
