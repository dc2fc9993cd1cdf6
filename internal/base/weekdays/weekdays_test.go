package weekdays_test

import (
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/base/weekdays"
)

func TestNamesGiveTheirWeekdaysOrNone(t *testing.T) {
	for names, want := range map[string]string{
		"Monday,Tues,Wed,THURS.,Fri":             "Mo Tu We Th Fr",
		"Mo,Tu,We,Th,Fr":                         "Mo Tu We Th Fr",
		"Lundi,Mardi,Jeudi,Vendredi":             "Mo Tu Th Fr",
		"Mo,Di,Mi,Do,Fr":                         "Mo Tu We Th Fr",
		"ma,di,wo,do,vr":                         "Mo Tu We Th Fr",
		"Segunda,Terca,Quarta,Quinta,Sexta":      "Mo Tu We Th Fr",
		"LUNES,MARTES,MIERCOLES":                 "Mo Tu We",
		"L,M,X,J,V":                              "Mo Tu We Th Fr",
		"M,T,W,T,F":                              "Mo Tu We Th Fr",
		"PAZARTESİ,SALI,Çarşamba,Cuma,Cumartesi": "Mo Tu We Fr Sa",
		"الاحد,الإثنين,الثلاثاء صباحا,الأربعاء":       "Su Mo Tu We",
		"ראשון,שני,שלישי":                             "Su Mo Tu",
		"ΔΕΥΤΕΡΑ,Τρίτη":                               "Mo Tu",
		"Понедельник,Вт,Ср":                           "Mo Tu We",
		"星期一,星期二,周三":                                  "Mo Tu We",
		"月曜日,火曜日":                                     "Mo Tu",
		"सोमवार,मंगलवार":                              "Mo Tu",
		"Senin,Selasa,Rabu,Kamis,Jumat":               "Mo Tu We Th Fr",
		"Week A Mon,Week A Fri,Week B Mon,Week B Fri": "Mo Fr Mo Fr",
		"Monday":                        "Mo",
		"Monday,Trip day":               "Mo ?",
		"Day 1,Day 2,Day 3,Day 4,Day 5": "? ? ? ? ?",
		"Dia 1,Dia 2,Dia 3":             "? ? ?",
		"D0,D1,D2,D3,D4":                "? ? ? ? ?",
		"1,2,3,4,5":                     "? ? ? ? ?",
		"2,3,4,5,6":                     "? ? ? ? ?",
		"A,B,C,D,E":                     "? ? ? ? ?",
		"Red,Blue,Green":                "? ? ?",
	} {
		var got []string
		for _, day := range weekdays.Of(strings.Split(names, ",")) {
			if day == weekdays.Unknown {
				got = append(got, "?")
			} else {
				got = append(got, day.String()[:2])
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s are %s, want %s", names, got, want)
		}
	}
}
