<?xml version="1.0" encoding="UTF-8"?>
<timetable displayname="aSc Timetables 2012 XML">
  <periods>
    <period period="1" name="1" starttime="8:00" endtime="8:45"/>
    <period period="2" name="2" starttime="8:50" endtime="9:35"/>
    <period period="3" name="3" starttime="10:00" endtime="10:45"/>
  </periods>
  <breaks><break break="3" name="Recess"/></breaks>
  <daysdefs>
    <daysdef id="mon" days="10" name="Monday"/>
    <daysdef id="tue" days="01" name="Tuesday"/>
    <daysdef id="anyday" days="10,01" name="Any day"/>
  </daysdefs>
  <weeksdefs>
    <weeksdef id="odd" weeks="10" name="Odd"/><weeksdef id="even" weeks="01" name="Even"/>
    <weeksdef id="all" weeks="11" name="All weeks"/><weeksdef id="any" weeks="10,01" name="Any week"/>
  </weeksdefs>
  <subjects><subject id="s1" name="Maths" short="Ma"/><subject id="s2" name="Art"/></subjects>
  <teachers><teacher id="t1" name="Zoë" short="Z" color="#66FF66"/><teacher id="t2" name="Kim"/></teachers>
  <classrooms><classroom id="r1" name="R1" capacity="*"/><classroom id="r2" name="R2" capacity="30"/></classrooms>
  <classes><class id="c1" name="7A" grade="7"/></classes>
  <groups>
    <group id="g0" classid="c1" name="Entire class" entireclass="1" divisiontag="0" studentcount="28"/>
    <group id="g1" classid="c1" name="Boys" entireclass="0" divisiontag="1"/><group id="g2" classid="c1" name="Girls" entireclass="0" divisiontag="1"/>
  </groups>
  <lessons>
    <lesson id="l1" subjectid="s1" classids="c1" groupids="g0" teacherids="t1" classroomids="r1,r2" periodspercard="2" periodsperweek="2.0" weeksdefid="all" daysdefid="anyday"/>
    <lesson id="l2" subjectid="s2" classids="c1" groupids="g1" teacherids="t1" classroomids="r1" periodspercard="1" periodsperweek="0,5" weeksdefid="odd" daysdefid="tue"/>
    <lesson id="l3" subjectid="s2" classids="c1" groupids="g2" teacherids="t2" periodspercard="2" periodsperweek="1.0" weeksdefid="any" daysdefid="anyday"/>
  </lessons>
  <cards>
    <card lessonid="l1" period="1" weeks="11" days="10" classroomids="r2"/>
    <card lessonid="l1" period="2" weeks="11" days="10" classroomids="r2"/>
    <card lessonid="l2" period="1" weeks="10" days="01" classroomids="r1"/>
    <card lessonid="l3" period="1" weeks="10" days="01"/>
    <card lessonid="l3" period="2" weeks="10" days="01"/>
  </cards>
</timetable>
