package workbook

import (
	"regexp"
	"slices"
	"strings"
)

// The usual other words for our sheets and columns, in English, French, German, Spanish, Portuguese and Italian.
// They stand as lettersOf leaves them, the surest first, and each may also take a plural's ending.

var sheetWords = wordLists(map[string]string{
	"Lessons": `course lessonlist teaching allocation activities timetabledata cours enseignement service lecon unterricht unterrichtsverteilung
		stundentafel clase leccion asignatura aulas lezioni cattedre`,
	"Week":        `period bell belltime bellschedule time semaine horaire woche zeitraster stundenraster semana settimana`,
	"Unavailable": `unavailability notavailable absence timeoff indisponibilite indisponible sperrung sperrzeit abwesenheit nodisponible indisponibilidad indisponibilidade indisponibilita`,
	"Choices":     `option pupilchoice studentchoice subjectchoice coursechoice courserequest choix wahl kurswahl facherwahl eleccion optativa escolha scelte`,
	"Limits":      `limite grenze begrenzung limiti`,
	"Rooms":       `classroom venue salle raum raume aula sala aule`,
	"Fixed":       `fixedlesson fixe fest fixiert fijo fija fixo fixa fisso fissi fisse`,
	"Wishes":      `wish preference souhait voeu voeux wunsch wunsche deseo preferencia desejo desiderata preferenze`,
})

// Where a list has a class's name in two columns, one of these is beside the column Class.
const yearColumn, sectionColumn = "Year", "Section"

var bareYear = regexp.MustCompile(`^(\d+|[IVX]+)[ªº°]?$`)

const (
	classWords = `classname form formgroup tutorgroup homeroom classgroup classsection gradesection studentsset studentset studentgroup classe klasse clase classi cohort classcode classid`
	// registerWords are for the class of a pupil alone.
	registerWords = `reggroup registrationgroup registration reg regclass formclass tutorset tg`
	sectionWords  = `turma section sezione seccion grupo group groupe division stream`
	yearWords     = `grade gradelevel year yeargroup curso grado ano serie anno niveau jahrgang stufe level standard`
	teacherWords  = `teachername nameofteacher enseignant enseignante professeur prof lehrer lehrkraft lehrkrafte lehrerin lehrperson profesor profesora profesorado docente docenti maestro
		professor professora insegnante insegnanti instructor instructorname faculty facultyname lecturer tutor staff staffname teacherinitial initial teachercode staffcode teacherid`
	roomWords   = `roomname classroom venue location roomnumber roomno salle raum raume fachraum aula aule sala salon roomcode roomid`
	weekWords   = `semaine woche semana settimana`
	dayWords    = `weekday jour tag tage wochentag dia giorno giorni`
	periodWords = `heure periode stunde std hora periodo tempo ora ore lesson hour slot`
)

var columnWords = wordLists(map[string]string{
	"Class":         classWords + " " + sectionWords + " " + yearWords,
	"Choices Class": classWords + " " + registerWords + " " + sectionWords + " " + yearWords,
	"Subject":       `subjectname matiere discipline fach facher asignatura materia materie disciplina componentecurricular insegnamento coursename coursetitle course cours module activity lessonname subjectcode coursecode subjectid`,
	"Teacher":       teacherWords + " taughtby",
	"Lessons Periods": `periodsperweek perweek periodperweek weeklyperiod periodsweek periodsaweek lessonsperweek weeklylesson lessonsweek sessionsperweek weeklysession classesperweek hoursperweek weeklyhour hoursweek
		numberofperiods noofperiods numperiods periodcount numberoflessons nooflessons totalduration ppw heuresparsemaine heureshebdomadaires heuressemaine nombredheures nbheures volumehoraire
		wochenstunden wochenstd stundenprowoche wstd wst horassemanales horasporsemana horassemana sesionessemanales aulassemanais aulasporsemana aulassemana cargahoraria cargahorariasemanal
		oresettimanali orepersettimana oresettimana heures seances stunden std horas sesiones periodos tempos aulas ore hours hrs lessons sessions frequency count`,
	"Periods":    periodWords,
	"Period":     periodWords,
	"Room":       roomWords,
	"Rooms Room": roomWords + " name nom nombre nome",
	"Doubles":    `doubleperiod doublelesson doppelstunde doble dupla geminada doppie`,
	"Blocks":     `splitduration bloc blocke bloque bloco blocchi`,
	"Group":      `subgroup groupe gruppe teilgruppe grupo subgrupo gruppo gruppi`,
	"Together":   `parallel band optionblock ensemble barrette alignement kopplung zusammen junto simultaneo insieme`,
	"Pupils":     `numberofstudents numberofpupils studentcount classsize size enrolment enrollment effectif schulerzahl alumnos alunos alunni`,
	"Places":     `seats maxpupils maxstudents maxsize setsize capacity platze plazas vagas posti`,
	"Pupil":      `pupilname student studentname fullname name learner eleve nomdeleleve etudiant schuler schulerin alumno alumna estudiante aluno aluna alunno studente allievo`,
	"Choices Subjects": `choice option chosen chosensubject subjectchoice elective course courserequest request block choix matiere specialite enseignement
		wahl fach facher kurs kurse wahlfach wahlfacher leistungskurs grundkurs lk gk asignatura optativa opcion eleccion materia materie disciplina opcao opcoes escolha scelta scelte`,
	"Reserve": `reservechoice reservesubject reserveoption backup backupchoice backupsubject alternate alternative alternatecourse fallback
		remplacement ersatz ersatzwahl ersatzfach ersatzfacher reserva suplente alternativa riserva riserve`,
	"Teacher choice": `possibleteacher`,
	"Week":           weekWords,
	"Days":           dayWords,
	"Day":            dayWords,
	"Start":          `starttime begin from debut beginn anfang von inicio inizio`,
	"End":            `endtime finish to until fin ende bis fim fine`,
	"Kind":           `type roomtype art typ raumart tipo`,
	"Capacity":       `seats size capacite places kapazitat platze capacidad aforo capacidade capienza posti`,
	"Site":           `campus standort sede`,
	"Who":            `qui wer quien quem chi teacher ` + teacherWords + ` name class ` + classWords,
	"Importance":     `priority weight priorite wichtigkeit prioritat gewicht importancia prioridad prioridade importanza priorita`,
	"Wish":           `souhait voeu wunsch deseo desejo desiderio`,
	"Number":         `nombre anzahl zahl numero`,
	"Other":          `autre andere otro otra outro outra altro altra`,
	"Short":          `shortname initial abbreviation code kurzel sigle sigla`,
	"Most per day":   `maxperday maximumperday`,
	"Most days":      `maxdays maximumdays`,
	"Notes":          `note comment remark remarque commentaire bemerkung kommentar notiz nota observacion observacao observacoes commento`,
})

func wordLists(texts map[string]string) map[string][]string {
	lists := map[string][]string{}
	for name, text := range texts {
		lists[name] = strings.Fields(text)
	}
	return lists
}

func isWord(letters, word string) bool {
	ending, begins := strings.CutPrefix(letters, word)
	return begins && slices.Contains([]string{"", "s", "es", "n", "en"}, ending)
}

func isAmong(text string, words []string) bool {
	letters := lettersOf(text)
	return slices.ContainsFunc(words, func(word string) bool { return isWord(letters, word) })
}

func isNoteHeader(text string) bool {
	return heading(text) == "" || isAmong(text, columnWords["Notes"])
}

func wordsFor(sheet, title string) []string {
	if words, isOwn := columnWords[sheet+" "+title]; isOwn {
		return words
	}
	return columnWords[title]
}

// assignOtherWords fills in the columns that our own words have not.
func (l layout) assignOtherWords(headers []string, columns map[string]int) {
	var letters, bare []string // the second without what is in brackets
	for _, header := range headers {
		letters, bare = append(letters, lettersOf(header)), append(bare, lettersOf(aside.ReplaceAllString(header, "")))
	}
	find := func(words []string) int {
		for _, word := range words {
			for i := range headers {
				if (isWord(letters[i], word) || isWord(bare[i], word)) && titleAt(columns, i+1) == "" {
					return i + 1
				}
			}
		}
		return 0
	}
	hasClass := find(strings.Fields(classWords)) > 0 || l.name == choicesName && find(strings.Fields(registerWords)) > 0
	if slices.Contains(l.columns, "Class") && columns["Class"] == 0 && !hasClass {
		delete(columns, "Group") // it may be the class
		if year, section := find(strings.Fields(yearWords)), find(strings.Fields(sectionWords)); year > 0 && section > 0 {
			columns[yearColumn], columns["Class"] = year, section
		}
	}
	for _, title := range l.columns {
		if title == "Places" && !l.hasChoices {
			continue
		}
		if at := find(append([]string{lettersOf(title)}, wordsFor(l.name, title)...)); columns[title] == 0 && at > 0 {
			columns[title] = at
		}
	}
	if section := find(strings.Fields(`section sezione seccion`)); section > 0 && columns["Class"] > 0 && columns[yearColumn] == 0 {
		columns[sectionColumn] = section
	}
}

// withYear puts a class's year before its name, where a list has a column for that and the name does not have it.
func (r row) withYear() {
	year, class := r.text(yearColumn), r.cell("Class")
	if section := r.cell(sectionColumn); section.text != "" && bareYear.MatchString(class.text) {
		year, class.text = class.text, section.text
	} else if section.text != "" && !strings.HasSuffix(fold(class.text), fold(section.text)) {
		section.warn("%.40q is not read, since the class has a whole name", section.text)
	}
	if year == "" {
		return
	}
	names := splitAt(listBreak, class.text)
	for i, name := range names {
		if number := digits.FindString(year); !strings.HasPrefix(fold(name), fold(year)) && (number == "" || digits.FindString(name) != number || name == number) {
			names[i] = year + " " + name
		}
	}
	if class.content = (content{text: strings.Join(names, "; ")}); names == nil {
		class.text = year
	}
	r.cells["Class"] = class
}
