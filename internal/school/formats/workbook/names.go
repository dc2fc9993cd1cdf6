package workbook

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// directory knows a school's classes, teachers and rooms, and so how a cell that names several is to be cut.
type directory struct {
	ids map[document.ResourceKind]map[string]document.ResourceID // by folded name
	// alone has, folded, each text that stands by itself in some cell, or between semicolons.
	alone     map[document.ResourceKind]map[string]bool
	all       []string // the names, for hints
	inOrder   []namedResource
	pupils    map[string][]document.ResourceID // by folded name, with and without a class
	isLiteral bool
}

type namedResource struct {
	kind document.ResourceKind
	document.Person
}

func newDirectory(isLiteral bool) *directory {
	d := &directory{ids: map[document.ResourceKind]map[string]document.ResourceID{}, alone: map[document.ResourceKind]map[string]bool{}, isLiteral: isLiteral}
	for _, kind := range document.ResourceKinds {
		d.ids[kind], d.alone[kind] = map[string]document.ResourceID{}, map[string]bool{}
		d.all = append(d.all, kind.Everyone())
	}
	return d
}

func directoryOf(data *document.Data) *directory {
	d := newDirectory(false)
	for _, kind := range document.ResourceKinds {
		for _, r := range data.Resources(kind) {
			d.add(kind, r.Name, r.ID)
		}
	}
	return d
}

func (d *directory) add(kind document.ResourceKind, name string, id document.ResourceID) {
	d.ids[kind][fold(name)], d.alone[kind][fold(name)] = id, true
	d.all, d.inOrder = append(d.all, name), append(d.inOrder, namedResource{kind, document.Person{ID: id, Name: name}})
}

// addPupils lets a wish name them, where no class, teacher or room has the name.
func (d *directory) addPupils(x *document.Index) {
	d.pupils = map[string][]document.ResourceID{}
	for _, p := range x.Pupils {
		names := []string{p.Name}
		if p.Class != "" {
			names = append(names, p.Name+" ("+document.Name(x, p.Class)+")")
		}
		for _, name := range names {
			d.pupils[fold(name)] = append(d.pupils[fold(name)], p.ID)
		}
		d.all = append(d.all, p.Name)
	}
}

// joiners are what people put between names, the surest first. The last is any of them.
var joiners = []*regexp.Regexp{
	regexp.MustCompile(`\n`),
	regexp.MustCompile(`\+`),
	regexp.MustCompile(`&`),
	regexp.MustCompile(`/`),
	regexp.MustCompile(`,`),
	anyJoiner,
}

var (
	anyJoiner  = regexp.MustCompile(`(?i)[\n+&/,|]|\s(?:and|und|et)\s`)
	choiceWord = regexp.MustCompile(`(?i)\s(?:or|oder|ou)\s`)
	item       = regexp.MustCompile(`\s*["“„][^"“”]*["”“]\s*(?:;|$)|[^;]+`)
)

// items returns what has ; between it in a cell, with any line breaks and quotes.
func (d *directory) items(text string) []string {
	parts := strings.Split(text, ";")
	if !d.isLiteral {
		parts = item.FindAllString(text, -1)
	}
	var items []string
	for _, part := range parts {
		if part = strings.TrimSpace(strings.TrimSuffix(part, ";")); part != "" {
			items = append(items, part)
		}
	}
	return items
}

func oneLine(text string) string { return strings.ReplaceAll(text, "\n", " ") }

func splitAt(joiner *regexp.Regexp, text string) []string {
	var parts []string
	for _, part := range joiner.Split(text, -1) {
		if part = strings.TrimSpace(part); part != "" {
			parts = append(parts, part)
		}
	}
	return parts
}

// unquoted returns a name that is in quotes so that it is taken as it stands. Other quotes are part of a name.
func (d *directory) unquoted(item string) (name string, isQuoted bool) {
	letters := []rune(item)
	if d.isLiteral || len(letters) < 3 || !strings.ContainsRune(`"“„`, letters[0]) || !strings.ContainsRune(`"”“`, letters[len(letters)-1]) {
		return oneLine(item), false
	}
	name = tidy(string(letters[1 : len(letters)-1]))
	if name == "" || strings.ContainsAny(name, `"“”„`) {
		return oneLine(item), false
	}
	return name, true
}

// learn notes the texts that stand alone in a cell.
func (d *directory) learn(kind document.ResourceKind, text string) {
	for _, item := range d.items(text) {
		if name, isQuoted := d.unquoted(item); isQuoted || !strings.Contains(item, "\n") {
			d.alone[kind][fold(name)] = true
		}
	}
}

// cut returns the names in an item. They are several only if each of them stands alone somewhere else.
func (d *directory) cut(kind document.ResourceKind, item string) []string {
	name, isQuoted := d.unquoted(item)
	isWrapped := strings.Contains(item, "\n") && d.alone[kind][fold(name)] && !anyJoiner.MatchString(name)
	if isQuoted || isWrapped || d.isLiteral || isPlaceholder(name) {
		return []string{name}
	}
	for _, joiner := range joiners {
		parts := splitAt(joiner, item)
		if len(parts) < 2 || slices.ContainsFunc(parts, func(part string) bool { return !d.alone[kind][fold(oneLine(part))] && !isPlaceholder(part) }) {
			continue
		}
		var names []string
		for _, part := range parts {
			names = append(names, d.cut(kind, part)...)
		}
		return names
	}
	return []string{name}
}

// placeholders are written where nobody is known yet.
var placeholders = []string{"tba", "tbc", "tbd", "nn", "na", "none", "nobody", "unknown", "vacant", "vacancy", "open", "openpost", "tobeappointed", "tobeconfirmed", "unassigned", "unstaffed"}

// isPlaceholder takes punctuation alone for one too. Two plain letters are left to be initials.
func isPlaceholder(name string) bool {
	letters := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.Is(unicode.So, r) {
			return r
		}
		return -1
	}, fold(name))
	return letters == "" || slices.Contains(placeholders, letters) && (len(name) > 2 || name == "NN")
}

// quoted returns a name so that it is read back as that one.
func (d *directory) quoted(kind document.ResourceKind, name string) string {
	if strings.Contains(name, ";") || isPlaceholder(name) || len(d.cut(kind, name)) > 1 || choiceWord.MatchString(name) || kind == document.RoomKind && len(orWord.Split(name, 2)) > 1 && !strings.Contains(name, `"`) {
		return `"` + name + `"`
	}
	return name
}

// matches returns those that a name may mean. A kind before it settles one that two of them have.
func (d *directory) matches(name string) (found []document.ResourceID) {
	for _, kind := range document.ResourceKinds {
		bare, _ := d.unquoted(strings.TrimPrefix(fold(name), string(kind)+" "))
		if id, isKnown := d.ids[kind][fold(name)]; isKnown {
			found = append(found, id)
		} else if id, isKnown := d.ids[kind][bare]; isKnown {
			found = append(found, id)
		}
	}
	if found == nil {
		found = d.pupils[fold(name)]
	}
	if bare, hasKind := strings.CutPrefix(fold(name), string(document.PupilKind)+" "); found == nil && hasKind {
		bare, _ = d.unquoted(bare)
		found = d.pupils[bare]
	}
	return found
}

// fitting returns those whose names begin as a pattern such as 7* says. Unless it names a kind, they are of the first that has any.
func (d *directory) fitting(pattern string) (found []document.ResourceID) {
	for _, kind := range document.ResourceKinds {
		for _, r := range d.inOrder {
			if r.kind == kind && (fitsPattern(pattern, r.Name) || fitsPattern(pattern, string(kind)+" "+r.Name) && strings.HasPrefix(fold(pattern), string(kind)+" ")) {
				found = append(found, r.ID)
			}
		}
		if found != nil {
			break
		}
	}
	return found
}

// who returns the classes, teachers and rooms that a text names, and the names that mean none, or more than one.
func (d *directory) who(text string) (who document.Who, unclear []string) {
	everyone := func(name string) int {
		if len(d.pupils) > 0 && strings.EqualFold(name, "All pupils") {
			name = document.ClassKind.Everyone()
		}
		return slices.IndexFunc(document.ResourceKinds, func(kind document.ResourceKind) bool { return strings.EqualFold(kind.Everyone(), name) })
	}
	isUnknown := func(name string) bool {
		return everyone(oneLine(name)) < 0 && d.matches(oneLine(name)) == nil && d.fitting(name) == nil
	}
	for _, item := range d.items(text) {
		name, _ := d.unquoted(item)
		names := []string{name}
		for i := 0; isUnknown(name) && len(names) == 1 && i < len(joiners); i++ {
			if parts := splitAt(joiners[i], item); parts != nil && !slices.ContainsFunc(parts, isUnknown) {
				names = parts
			}
		}
		for _, name := range names {
			switch kind, matches := everyone(oneLine(name)), d.matches(oneLine(name)); {
			case kind >= 0:
				who.All = collect.AppendNew(who.All, document.ResourceKinds[kind])
			case len(matches) == 1:
				who.Named = collect.AppendNew(who.Named, matches[0])
			case matches == nil && d.fitting(name) != nil:
				who.Named = collect.AppendNew(who.Named, d.fitting(name)...)
			default:
				unclear = append(unclear, oneLine(name))
			}
		}
	}
	return who, unclear
}
