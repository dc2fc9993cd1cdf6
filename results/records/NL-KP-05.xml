<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
	<SolutionGroups>
		<SolutionGroup Id="Bellsat">
	<MetaData>
		<Contributor>Bellsat</Contributor>
		<Date>2026-12-25</Date>
		<Description>bellsat solve --mode=hybrid --threads=2 --time=600s --seed=2, shuffled</Description>
	</MetaData>
	<Solution Reference="NL-KP-05">
		<Events>
			<Event Reference="ne (KO1HV3A)_6500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV3A)_6501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV3A)_6502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV3A)_6503">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV2B)_7900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV2B)_7901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV2B)_7902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV1B)_66600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV1B)_66601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV1B)_66602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV1B)_66603">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV1B)_66700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV1B)_66701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV1B)_66702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV1A)_66800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV1A)_66801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV1B)_66900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV1B)_66901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV1B)_66902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV1A)_67000">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV1A)_67001">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV1B)_67100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV1B)_67101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV1B)_67102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV1B)_67103">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV1B)_67200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV1B)_67201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV1B)_67300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV1B)_67301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO1HV1A)_67400">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1HV1C)_67500">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO1HV1A)_67600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV1A)_67700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV1A)_67701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV1A)_67702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bgl (KO1HV1A)_67900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="zw (KO1HV1B)_68000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="zw (KO1HV1B)_68001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV3B)_105100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV3B)_105101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV3B)_105102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV2A)_105300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV2A)_105301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV2B)_106100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV2B)_106101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV2B)_106102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV2B)_106103">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV3A)_220900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV3A)_220901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV2A)_221000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV2A)_221001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV2A)_221002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV2B)_223800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV2B)_223801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV2B)_223802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV2B)_223803">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV3A)_299600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV3A)_299601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV3A)_299602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV3B)_299800">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV3B)_299801">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV2A)_300000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV2A)_300001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV2A)_300002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV2A)_300003">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV3B)_300100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV3B)_300101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV3B)_300102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV3B)_300103">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV2A)_300300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV2A)_300301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV3B)_300400">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV2A)_300600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV2A)_300601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV2A)_300602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV2A)_300603">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV3A)_300700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV3A)_300701">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV3A)_300702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO1HV2C)_300900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO1HV2C)_300901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO1HV3C)_301000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO1HV3C)_301001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1HV2A)_301200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1HV2A)_301201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1HV3A)_301300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1HV3A)_301301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO1HV2B)_301500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO1HV2B)_301501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO1HV3B)_301600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO1HV3B)_301601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV2A)_301800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo8"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV2A)_301801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV2A)_301802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV3A)_301900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV3A)_301901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV3A)_301902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bgl (KO1HV2A)_302100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bgl (KO1HV3B)_302200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="zw (KO1HV2B)_302400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="zw (KO1HV2B)_302401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="zw (KO1HV3A)_302500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="zw (KO1HV3A)_302501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV1A)_303500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV1A)_303501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV1A)_303502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV1A)_303503">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
			</Event>
			<Event Reference="fa (KO1HV1A)_303600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV1A)_303601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV1A)_303602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV1B)_303700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV1B)_303701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV1A)_303800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV1A)_303801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV1A)_303802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV1B)_303900">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV1B)_303901">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV1A)_304000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV1A)_304001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV1A)_304002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV1A)_304003">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV1A)_304100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV1A)_304101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV1A)_304102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV1A)_304103">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bgl (KO1HV1B)_304300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV1A)_304400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV1A)_304401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV1B)_304500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV1B)_304501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV1B)_304502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1HV1B)_304600">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO1HV1B)_304700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO1HV1A)_304800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO1HV1A)_304801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV2B)_306000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV2B)_306001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV2B)_306100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV2B)_306101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV2B)_306102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV2A)_306200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV2A)_306201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV2A)_306202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV2B)_306300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo8"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV2B)_306301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV2B)_306302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1HV2B)_306400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1HV2B)_306401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV2B)_306500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV2B)_306501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV2A)_306800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV2A)_306801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV2A)_306802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV2A)_306803">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV2B)_306900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV2B)_306901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV2B)_306902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV2B)_306903">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV2B)_307000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV2B)_307001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bgl (KO1HV2B)_307100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bgl (KO1HV3A)_307200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV3B)_307300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1HV3B)_307301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV3B)_307400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV3B)_307401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1HV3B)_307402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV3A)_307500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV3A)_307501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1HV3A)_307502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1HV3B)_307600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1HV3B)_307601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV3B)_307700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV3B)_307701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1HV3B)_307702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV3B)_307800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1HV3B)_307801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV3A)_307900">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV3A)_307901">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV3A)_308100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1HV3A)_308101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV3B)_308200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV3B)_308201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV3B)_308202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1HV3B)_308203">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV3A)_308300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV3A)_308301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV3A)_308302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1HV3A)_308303">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu2 (KO1HV1A)_319900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu2 (KO1HV1A)_319901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO1HV2A)_320800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV2A)_1001600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV2A)_1001601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV2A)_1001602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1HV2A)_1001603">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1T1A)_1600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1T1A)_1601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1T1A)_1602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1T1A)_1603">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1T1A)_104500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1T1A)_104501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1T1A)_104502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1T1B)_221100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1T1B)_221101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1T1A)_299700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1T1A)_299701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1T1A)_299702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1T1B)_299900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1T1B)_299901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1T1B)_299902">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_wo5"/>
			</Event>
			<Event Reference="wi (KO1T1B)_300200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1T1B)_300201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1T1B)_300202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1T1B)_300203">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1T1B)_300500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1T1B)_300501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1T1A)_300800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1T1A)_300801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1T1A)_300802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1T1A)_300803">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO1T1B)_301100">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1T1C)_301400">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO1T1B)_301700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO1T1B)_301701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1T1A)_302000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1T1A)_302001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1T1A)_302002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bgl (KO1T1A)_302300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="zw (KO1T1A)_302600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="zw (KO1T1A)_302601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1T1B)_302700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1T1B)_302701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1T1B)_302702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO1T1B)_302703">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1T1B)_302800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1T1B)_302801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO1T1B)_302802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1T1A)_302900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO1T1A)_302901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1T1B)_303000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1T1B)_303001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO1T1B)_303002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1T1A)_303100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1T1A)_303101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO1T1A)_303102">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_wo5"/>
			</Event>
			<Event Reference="wi (KO1T1A)_303200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1T1A)_303201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1T1A)_303202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO1T1A)_303203">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1T1B)_303300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO1T1B)_303301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bgl (KO1T1B)_305400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO1T1A)_305500">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1T1B)_305600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1T1B)_305601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO1T1B)_305602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1T1A)_305800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO1T1A)_305801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV1A)_15900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV1A)_15901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV1A)_15902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2HV1B)_16000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2HV1B)_16001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV1A)_16100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV1A)_16101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV1A)_16102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV1A)_16200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV1A)_16201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV1A)_16202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV1A)_16300">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV1A)_16301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV1A)_16302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV1A)_16303">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV1A)_16500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV1A)_16501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV1A)_16502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV1A)_16600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV1A)_16601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV1A)_16602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV1A)_16700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV1A)_16701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV1A)_16702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV1A)_16703">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV1B)_16800">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV1B)_16801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV1B)_16802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV1B)_16803">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO2HV1B)_17100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO2HV1B)_17101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO2HV1C)_17200">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV1B)_17400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV1B)_17401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV1B)_17402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV2A)_17500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV2A)_17501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV2A)_17502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2HV2A)_17600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2HV2A)_17601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV2B)_17700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV2B)_17701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV2B)_17702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV2A)_17800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV2A)_17801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV2A)_17802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV2B)_17900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV2B)_17901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV2B)_17902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV2B)_17903">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV2B)_17904">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV2A)_18100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV2A)_18101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV2A)_18102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV2A)_18200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV2A)_18201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV2A)_18202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV2B)_18300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV2B)_18301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV2B)_18302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV2A)_18400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV2A)_18401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV2A)_18402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV2B)_18500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV2B)_18501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV2B)_18502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO2HV2B)_18700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO2HV2C)_18800">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV2A)_19000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV2A)_19001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV2A)_19002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV1A)_167500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV1A)_167501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV1A)_167502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo2 (KO2HV1A)_309900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo2 (KO2HV2A)_310000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV1B)_310700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV1B)_310701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV1B)_310702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV1B)_310800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV1B)_310801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV1B)_310802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2HV1A)_310900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2HV1A)_310901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV1B)_311000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV1B)_311001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2HV1B)_311002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV1B)_311200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV1B)_311201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV1B)_311202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO2HV1A)_311300">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO2HV1B)_311500">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV1B)_311600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV1B)_311601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV1B)_311602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV1B)_311700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2HV1B)_311701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gr (KO2HV1A)_312300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO2HV1C)_312400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gr (KO2HV1C)_312500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO2HV1A)_312600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu2 (KO2HV1B)_312700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu2 (KO2HV1A)_313200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO2HV2A)_313500">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV2A)_313600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV2A)_313601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2HV2A)_313602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV2B)_313700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV2B)_313701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2HV2B)_313702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2HV2B)_313800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2HV2B)_313801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO2HV2B)_313900">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV2B)_314000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV2B)_314001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2HV2B)_314002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV2A)_314300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV2A)_314301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV2A)_314302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV2A)_314303">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2HV2A)_314304">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV2B)_314800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV2B)_314801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2HV2B)_314802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV2B)_314900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV2B)_314901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2HV2B)_314902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO2HV2A)_315200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2T1B)_12700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2T1B)_12701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2T1B)_12702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2T1A)_12800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2T1A)_12801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2T1B)_12900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2T1B)_12901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2T1B)_12902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2T1A)_13000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2T1A)_13001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2T1A)_13002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2T1A)_13100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2T1A)_13101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2T1A)_13102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2T1A)_13103">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2T1A)_13104">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2T1B)_13200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2T1B)_13201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2T1B)_13202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2T1B)_13203">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mm (KO2T1B)_13204">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2T1A)_13300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2T1A)_13301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2T1A)_13302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2T1B)_13400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2T1B)_13401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2T1B)_13402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2T1B)_13500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2T1B)_13501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2T1B)_13502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2T1A)_13600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2T1A)_13601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO2T1A)_13602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2T1A)_13700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2T1A)_13701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nt (KO2T1A)_13702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO2T1A)_13900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO2T1C)_14000">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO2T1B)_14100">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2T1A)_14200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2T1A)_14201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO2T1A)_308400">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2T1B)_308500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo (KO2T1B)_308501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2T1B)_308600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2T1B)_308601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO2T1B)_308602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2T1B)_308700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO2T1B)_308701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2T1A)_308800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2T1A)_308801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mg (KO2T1A)_308802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo2 (KO2T1A)_309800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2T1A)_310100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2T1A)_310101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO2T1A)_310102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2T1B)_310200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2T1B)_310201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO2T1B)_310202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO2T1B)_310400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO2T1A)_324000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO2T1A)_324001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO2T1A)_324002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO2T1B)_324100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO2T1B)_324101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO2T1B)_324102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3H1)_70900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3H1)_70901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3H1)_70902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3H1)_71000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3H1)_71001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3H1)_71002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3H1)_71100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3H1)_71101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3H1)_71102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3H1)_71200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3H1)_71201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3H1)_71202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO3H1)_71300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO3H1)_71301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO3H1)_71302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3H1)_71400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3H1)_71401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3H1)_71500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3H1)_71501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3H1)_71502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3H1)_71503">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na (KO3H1)_71600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na (KO3H1)_71601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO3H1)_71700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO3H1)_71701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO3H1)_71900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO3H1)_72000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kg (KO3H1)_72200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3H2)_72300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3H2)_72301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3H2)_72302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3H2)_72500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3H2)_72501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3H2)_72502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3H2)_72700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3H2)_72701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3H2)_72702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3H2)_72800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3H2)_72801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3H2)_72900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3H2)_72901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3H2)_72902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3H2)_72903">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na (KO3H2)_73000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na (KO3H2)_73001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO3H2)_73100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO3H2)_73101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO3H2)_73300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO3H2)_73400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kg (KO3H2)_73600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3H1)_76100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3H1)_76101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3H2)_76200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3H2)_76201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO3H2)_162700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kb (KO3H1)_315300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO3H1)_315600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO3H1)_315601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ik (KO3H1)_315700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kb (KO3H2)_316000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3H2)_316200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3H2)_316201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3H2)_316202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3H2)_316500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3H2)_316501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3H2)_316502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ik (KO3H2)_316600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3T1)_55100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3T1)_55101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3T1)_55102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3T1)_55200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3T1)_55201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3T1)_55202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3T1)_55400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3T1)_55401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3T1)_55402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3T1)_55600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3T1)_55601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3T1)_55700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3T1)_55701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3T1)_55702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO3T1)_56500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO3T1)_56501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO3T1)_56700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3T1)_56800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3T1)_56801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3T1)_56802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3T2)_57100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3T2)_57101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3T2)_57102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3T2)_57200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3T2)_57201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3T2)_57202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3T2)_57400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3T2)_57401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3T2)_57402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO3T2)_57500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO3T2)_57501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3T2)_57700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3T2)_57701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3T2)_57702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO3T2)_58500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO3T2)_58501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO3T2)_58700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3T2)_58800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3T2)_58801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3T2)_58802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3T3)_58900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3T3)_58901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3T3)_58902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3T3)_59000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3T3)_59001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3T3)_59002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3T3)_59200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3T3)_59201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3T3)_59202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO3T3)_59300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO3T3)_59301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3T3)_59400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3T3)_59401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3T3)_59500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3T3)_59501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3T3)_59502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO3T3)_60300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO3T3)_60301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO3T3)_60500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3T3)_60600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3T3)_60601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3T3)_60602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO3T_A)_270200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO3T_A)_270201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bte (KO3T_A)_270300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bte (KO3T_A)_270301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo2 (KO3T_A)_270400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo2 (KO3T_A)_270401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bha (KO3T_A)_270500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bha (KO3T_A)_270501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kmu (KO3T_A)_270600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk1 (KO3T_B)_270700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk1 (KO3T_B)_270701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk1 (KO3T_B)_270702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO3T_B)_270800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO3T_B)_270801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO3T_B)_270900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO3T_B)_270901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk2 (KO3T_C)_271000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk2 (KO3T_C)_271001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO3T_C)_271100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO3T_C)_271101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3T_C)_271200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3T_C)_271201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO3T_D)_271300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO3T_D)_271301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO3T_D)_271400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO3T_D)_271401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO3T_D)_271500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
			</Event>
			<Event Reference="bi (KO3T_D)_271501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
			</Event>
			<Event Reference="ak (KO3T2)_298000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3T2)_298001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO3T1)_298200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO3T1)_298201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3T_E)_323200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3T_E)_323201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3A1)_69500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3A1)_69501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3A1)_69502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3A1)_69600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3A1)_69601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3A1)_69602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3A1)_69700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3A1)_69701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3A1)_69702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3A1)_69800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3A1)_69801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3A1)_69802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3A1)_69900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3A1)_69901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3A1)_69902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3A1)_70000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3A1)_70001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3A1)_70100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3A1)_70101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3A1)_70102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3A1)_70103">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na (KO3A1)_70200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na (KO3A1)_70201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO3A1)_70300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO3A1)_70301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO3A1)_70500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO3A1)_70600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO3A1)_70601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3A1)_70800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3A1)_70801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3G1)_106200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3G1)_106201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3G1)_106300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3G1)_106301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3G1)_106400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3G1)_106401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3G1)_106500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3G1)_106501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3G1)_106502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3G1)_106600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3G1)_106601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3G1)_107000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3G1)_107001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3G1)_107002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO3G1)_107100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na (KO3G1)_107200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na (KO3G1)_107201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3G1)_107300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3G1)_107301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO3G1)_107400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO3G1)_107401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO3G1)_107600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3G1)_107700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3G1)_107701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3G1)_107702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3G1)_107703">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ik (KO3A1)_316700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kb (KO3A1)_316900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO3A1)_317000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO3A1)_317001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3A2)_317200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO3A2)_317201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3A2)_317300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3A2)_317301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO3A2)_317302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3A2)_317400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3A2)_317401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO3A2)_317402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3A2)_317500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3A2)_317501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO3A2)_317502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3A2)_317600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3A2)_317601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO3A2)_317602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO3A2)_317700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO3A2)_317701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ik (KO3A2)_317800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kb (KO3A2)_317900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3A2)_318000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO3A2)_318001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO3A2)_318100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na (KO3A2)_318200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na (KO3A2)_318201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3A2)_318300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3A2)_318301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO3A2)_318302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO3A2)_318400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO3A2)_318401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO3A2)_318600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO3A2)_318601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3A2)_318700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3A2)_318701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3A2)_318702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO3A2)_318703">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ik (KO3G1)_318900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kb (KO3G1)_319100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO3G1)_319300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gr (KO3G1)_319400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gr (KO3G1)_319401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gr (KO3G1)_319402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO3G1)_319700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO3G1)_319701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO3G1)_319702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4H1)_39500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4H1)_39501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4H1)_39502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4H1)_40100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4H1)_40101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4H1)_40102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4H1)_42000">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4H2)_42100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4H2)_42101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4H2)_42102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4H2)_42700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4H2)_42701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4H2)_42702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4H2)_44600">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4H3)_44700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4H3)_44701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4H3)_44702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4H3)_45300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4H3)_45301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4H3)_47200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4H3)_47201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO4H1)_208600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO4H1)_208601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO4H1)_208602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO4H2)_208700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO4H2)_208701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO4H2)_208702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO4H3)_208800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO4H3)_208801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na1 (KO4H3)_209100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na1 (KO4H3)_209101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO4H_A)_274000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO4H_A)_274001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="anw (KO4H_A)_274100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="anw (KO4H_A)_274101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO4H_A)_274200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO4H_A)_274201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO4H_A)_274300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO4H_A)_274301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO4H_B)_274400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO4H_B)_274401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO4H_B)_274500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO4H_B)_274501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO4H_B)_274600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO4H_B)_274601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO4H_B)_274700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO4H_B)_274701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO4H_B)_274702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO4H_C)_274800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO4H_C)_274801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO4H_C)_274802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO4H_C)_274900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO4H_C)_274901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO4H_C)_274902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha1 (KO4H_C)_275000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na12 (KO4H_C)_275100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na12 (KO4H_C)_275101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO4H_C)_275200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO4H_C)_275201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO4H_C)_275202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4H_E)_275400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4H_E)_275401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4H_E)_275402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="in (KO4H_E)_275500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="in (KO4H_E)_275501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4H_E)_275600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4H_E)_275601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4H_E)_275602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO4H_E)_275700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
			</Event>
			<Event Reference="ak (KO4H_E)_275701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
			</Event>
			<Event Reference="fa (KO4H_F)_275800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO4H_F)_275801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO4H_F)_275802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4H_F)_275900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4H_F)_275901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4H_F)_275902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="anw (KO4H_F)_276000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="anw (KO4H_F)_276001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO4H_G)_276100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO4H_G)_276101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="anw (KO4H_G)_276200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
			</Event>
			<Event Reference="anw (KO4H_G)_276201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
			</Event>
			<Event Reference="ckv1 (KO4H_G)_276300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO4H_G)_276301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO4H_H)_276400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO4H_H)_276401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO4H_I)_276500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO4H_I)_276501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO4H_I)_276600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma1 (KO4H_I)_276601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4H_I)_276700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4H_I)_276701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4H_I)_276702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4H_I)_276800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4H_I)_276801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4H_I)_276802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO4H1)_276900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO4H3)_277000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO4H2)_277100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO4H_C)_292500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO4H_C)_292501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T1)_52100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T1)_52101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T1)_52102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T1)_52103">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4T1)_52200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4T1)_52201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4T1)_52202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4T1)_52300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4T1)_52301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T2)_53600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T2)_53601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T2)_53602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T2)_53603">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4T2)_53700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4T2)_53701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4T2)_53702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4T2)_53800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4T2)_53801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO4T_A)_271600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO4T_A)_271601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO4T_A)_271602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
			</Event>
			<Event Reference="ak (KO4T_A)_271603">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
			</Event>
			<Event Reference="ec (KO4T_A)_271700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_A)_271701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_A)_271702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_A)_271703">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4T_B)_271800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4T_B)_271801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4T_B)_271802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4T_B)_271803">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs125 (KO4T_B)_271900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs125 (KO4T_B)_271901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs125 (KO4T_B)_271902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs125 (KO4T_B)_271903">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO4T_B)_272000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO4T_B)_272001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO4T_B)_272002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO4T_B)_272003">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO4T_B)_272004">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO4T_C)_272100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO4T_C)_272101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO4T_C)_272102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO4T_C)_272103">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk2 (KO4T_C)_272200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk2 (KO4T_C)_272201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk2 (KO4T_C)_272202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk2 (KO4T_C)_272203">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_C)_272300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_C)_272301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_C)_272302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_C)_272303">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4T_D)_272400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4T_D)_272401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4T_D)_272402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4T_D)_272403">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO4T_D)_272500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO4T_D)_272501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO4T_D)_272502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO4T_D)_272503">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wi (KO4T_D)_272504">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bha (KO4T_E)_272600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bha (KO4T_E)_272601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bha (KO4T_E)_272602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bha (KO4T_E)_272603">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bte (KO4T_E)_272700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bte (KO4T_E)_272701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bte (KO4T_E)_272702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bte (KO4T_E)_272703">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kmu (KO4T_E)_272800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kmu (KO4T_E)_272801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kmu (KO4T_E)_272802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4T_E)_272900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4T_E)_272901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4T_E)_272902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du (KO4T_E)_272903">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO4T_F)_273000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO4T_F)_273001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO4T_F)_273002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa (KO4T_F)_273003">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk1 (KO4T_F)_273100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk1 (KO4T_F)_273101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk1 (KO4T_F)_273102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="nsk1 (KO4T_F)_273103">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4T_F)_273200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4T_F)_273201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4T_F)_273202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO4T_F)_273203">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_F)_273300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_F)_273301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_F)_273302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec (KO4T_F)_273303">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo2 (KO4T_G)_273400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma8"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo2 (KO4T_G)_273401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4T3)_273500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4T3)_273501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4T3)_273502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4T3)_273503">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4T3)_273600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4T3)_273601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4T3)_273602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T3)_273700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T3)_273701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T3)_273702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4T3)_273703">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4V1)_34300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4V1)_34301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4V1)_34302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kcv (KO4V1)_34400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO4V1)_34800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO4V1)_34801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO4V1)_34802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO4V1)_35000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO4V1)_35001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO4V1)_35002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4V1)_35200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4V1)_35201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs1 (KO4V1)_35400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="anw (KO4V1)_36100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="anw (KO4V1)_36101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4V1)_36800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma8"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4V1)_36801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4V2)_36900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4V2)_36901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO4V2)_36902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO4V2)_37000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO4V2)_37400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO4V2)_37401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO4V2)_37402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO4V2)_37600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO4V2)_37601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO4V2)_37602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4V2)_37800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO4V2)_37801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs1 (KO4V2)_38000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="anw (KO4V2)_38700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="anw (KO4V2)_38701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4V2)_39400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO4V2)_39401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_G1">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO4V1)_99400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO4V1)_99401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO4V2)_99500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ma2 (KO4V2)_99501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO4V1)_281100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO4V_A)_281200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO4V_A)_281201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi1 (KO4V_A)_281300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi1 (KO4V_A)_281301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi1 (KO4V_A)_281302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na1 (KO4V_B)_281400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na1 (KO4V_B)_281401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO4V_B)_281500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO4V_B)_281501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO4V_C)_281600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO4V_C)_281601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk1 (KO4V_C)_281700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk1 (KO4V_C)_281701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk1 (KO4V_C)_281702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO4V_D)_281800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO4V_D)_281801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO4V_D)_281900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO4V_D)_281901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO4V_D)_282000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO4V_D)_282001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO4V_D)_282100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO4V_D)_282101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO4V_D)_282102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO4V_E)_282300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo8"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO4V_E)_282301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO4V_F)_282400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO4V_F)_282401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO4V_F)_282500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO4V_F)_282501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="in (KO4V_F)_282600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="in (KO4V_F)_282601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gr (KO4V_G)_282700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gr (KO4V_G)_282701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO4V_G)_282800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO4V_G)_282801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO4V_G)_282900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO4V_G)_282901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5H1)_277200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5H1)_277201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5H1)_277202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5H1)_277300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5H1)_277301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5H1)_277302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO5H1)_277400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO5H1)_277401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_25">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO5H1)_277500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO5H1)_277600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO5H1)_277700">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5H2)_277800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5H2)_277801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5H2)_277802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5H3)_277900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5H3)_277901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5H3)_277902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5H2)_278000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5H2)_278001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5H2)_278002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5H3)_278100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5H3)_278101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5H3)_278102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO5H2)_278200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO5H2)_278201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na1 (KO5H3)_278300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na1 (KO5H3)_278301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO5H3)_278500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO5H2)_278600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO5H3)_278700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO5H2)_278800">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO5H3)_278900">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO5H2)_279000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO5H_C)_279100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO5H_C)_279101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO5H_C)_279102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na12 (KO5H_A)_279200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na12 (KO5H_A)_279201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO5H_A)_279300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO5H_A)_279301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO5H_B)_279400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO5H_B)_279401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO5H_B)_279402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO5H_B)_279500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO5H_B)_279501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi (KO5H_B)_279502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO5H_C)_279600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO5H_C)_279601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO5H_C)_279602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO5H_C)_279603">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO5H_C)_279604">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO5H_D)_279700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO5H_D)_279701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO5H_D)_279800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO5H_D)_279801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_13">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO5H_E)_279900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO5H_E)_279901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO5H_E)_279902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO5H_E)_280000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO5H_E)_280001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO5H_E)_280002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO5H_E)_280100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk (KO5H_E)_280101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO5H_F)_280200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO5H_F)_280300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du12 (KO5H_G)_280400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du12 (KO5H_G)_280401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa12 (KO5H_G)_280500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa12 (KO5H_G)_280501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb12 (KO5H_H)_280600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO5H_H)_280700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO5H_I)_280800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO5H_I)_280801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO5H_I)_280802">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_03">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="in (KO5H_I)_280900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="in (KO5H_I)_280901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO5H_I)_281000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO5H_I)_281001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO5H_I)_281002">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO5H1)_322900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo8"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO5H1)_322901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO5H2)_323000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo8"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO5H2)_323001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO5H3)_323100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo8"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO5H3)_323101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5V1)_283000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5V1)_283001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO5V1)_283100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO5V1)_283101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5V1)_283200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5V1)_283201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO5V1)_283300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO5V1)_283301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO5V1)_283400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kcv (KO5V1)_283500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="kcv (KO5V1)_283501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO5V1)_283700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO5V1)_283701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_G2">
						<Role>RoomGym</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5V2)_283800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO5V2)_283801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_23">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO5V2)_283900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO5V2)_283901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_09">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO5V2)_284000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO5V2)_284100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO5V2)_284101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_22">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO5V2)_284200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa1 (KO5V2)_284201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5V2)_284300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO5V2)_284301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO5V2)_284400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du1 (KO5V2)_284401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na12 (KO5V_A)_284600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na12 (KO5V_A)_284601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_06">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO5V_A)_284700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO5V_A)_284701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk1 (KO5V_B)_284800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk1 (KO5V_B)_284801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO5V_B)_284900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO5V_B)_284901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du12 (KO5V_C)_285000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk12 (KO5V_C)_285100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_11">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO5V_D)_285200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO5V_D)_285201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO5V_D)_285202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO5V_D)_285300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO5V_D)_285301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO5V_D)_285302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO5V_E)_285400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO5V_E)_285401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mu (KO5V_E)_285402">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO5V_E)_285500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO5V_E)_285501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO5V_E)_285502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO5V_E)_285600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO5V_E)_285601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO5V_E)_285602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb12 (KO5V_E)_285700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb12 (KO5V_E)_285701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa12 (KO5V_F)_285800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO5V_G)_285900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO5V_G)_286000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO5V_G)_286001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_39">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gr (KO5V_H)_286100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gr (KO5V_H)_286101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gr (KO5V_H)_286102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="in (KO5V_H)_286200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="in (KO5V_H)_286201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="in (KO5V_H)_286202">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_28">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO5V_H)_286300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_15">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO5V_H)_286301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO5V1)_290200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs (KO5V1)_290201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO5V1)_290300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO5V1)_290301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_10">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi12 (KO5V2)_290400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi12 (KO5V2)_290401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_27">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na1 (KO5V2)_290500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na1 (KO5V2)_290501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO5V1)_298800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ckv1 (KO5V1)_298801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO6V1)_286800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO6V1)_286801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_30">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO6V1)_286900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO6V1)_286901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO6V1)_286902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO6V1)_287000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma6"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO6V1)_287100">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO6V2)_287200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO6V2)_287201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO6V2)_287300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO6V2)_287301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO6V2)_287302">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO6V2)_287400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_12">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO6V2)_287500">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO6V3)_287600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO6V3)_287601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo5"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="en (KO6V3)_287602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di4"/>
				<Resources>
					<Resource Reference="Room_24">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lett (KO6V3)_287700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr6"/>
				<Resources>
					<Resource Reference="Room_18">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="lo1 (KO6V3)_287800">
				<Duration>2</Duration>
				<Time Reference="TimeSlot_ma5"/>
				<Resources>
					<Resource Reference="Room_05">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO6V3)_287900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo4"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ne (KO6V3)_287901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr4"/>
				<Resources>
					<Resource Reference="Room_31">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na1 (KO6V_A)_288000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na1 (KO6V_A)_288001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_19">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO6V_A)_288100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr2"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO6V_A)_288101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do1"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk1 (KO6V_B)_288200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk1 (KO6V_B)_288201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_36">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO6V_B)_288300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa1 (KO6V_B)_288301">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO6V_B)_288400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma3"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec12 (KO6V_B)_288401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di5"/>
				<Resources>
					<Resource Reference="Room_34">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO6V_C)_288500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO6V_C)_288501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb1 (KO6V_C)_288502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_29">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO6V_C)_288600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma2"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO6V_C)_288601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di3"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO6V_C)_288602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo2"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wa12 (KO6V_C)_288603">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do4"/>
				<Resources>
					<Resource Reference="Room_14">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO6V_D)_288700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="mo (KO6V_D)_288701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma7"/>
				<Resources>
					<Resource Reference="Room_26">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="sk12 (KO6V_D)_288800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo7"/>
				<Resources>
					<Resource Reference="Room_33">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa12 (KO6V_E)_288900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di1"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="fa12 (KO6V_E)_288901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr7"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du12 (KO6V_F)_289000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="du12 (KO6V_F)_289001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_32">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na12 (KO6V_F)_289100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di6"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="na12 (KO6V_F)_289101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo6"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO6V_G)_289200">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ec1 (KO6V_G)_289201">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di2"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="wb12 (KO6V_G)_289300">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo1"/>
				<Resources>
					<Resource Reference="Room_08">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO6V_H)_289400">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="gs123 (KO6V_H)_289401">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_16">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO6V_H)_289500">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do2"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO6V_H)_289501">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr5"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="la (KO6V_H)_289502">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di7"/>
				<Resources>
					<Resource Reference="Room_07">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO6V_I)_289600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO6V_I)_289601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ha (KO6V_I)_289602">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_21">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO6V_I)_289700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO6V_I)_289701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma1"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="te (KO6V_I)_289702">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_20">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi12 (KO6V_I)_289900">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr1"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi12 (KO6V_I)_289901">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do5"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi12 (KO6V_I)_289902">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo3"/>
				<Resources>
					<Resource Reference="Room_37">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO6V_J)_290000">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_04">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="ak (KO6V_J)_290001">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do3"/>
				<Resources>
					<Resource Reference="Room_35">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi12 (KO6V_J)_290100">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_vr3"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi12 (KO6V_J)_290101">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_ma4"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="bi12 (KO6V_J)_290102">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_do6"/>
				<Resources>
					<Resource Reference="Room_02">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO6V1)_322600">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo8"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO6V1)_322601">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_38">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO6V2)_322700">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo8"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO6V2)_322701">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_17">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO6V3)_322800">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_wo8"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
			<Event Reference="pws (KO6V3)_322801">
				<Duration>1</Duration>
				<Time Reference="TimeSlot_di8"/>
				<Resources>
					<Resource Reference="Room_01">
						<Role>RoomAlg</Role>
					</Resource>
				</Resources>
			</Event>
		</Events>
		<Report>
			<InfeasibilityValue>0</InfeasibilityValue>
			<ObjectiveValue>326</ObjectiveValue>
			<Resources>
				<Resource Reference="Teacher_BLC">
					<Constraint Reference="MinNofHoursPerDayConstraint_68_th">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_BOW">
					<Constraint Reference="MinNofHoursPerDayConstraint_69_th">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_DSI">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>10</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_69_fr">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_ENH">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>10</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_GRC">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>10</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_69_mo">
						<Cost>1</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_69_we">
						<Cost>4</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_69_th">
						<Cost>1</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_69_fr">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_HEA">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>20</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_HJO">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>10</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_68_we">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_HLR">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>10</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_69_th">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_JLU">
					<Constraint Reference="MinNofHoursPerDayConstraint_68_tu">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_KAJ">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>10</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_KEA">
					<Constraint Reference="MinNofHoursPerDayConstraint_68_tu">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_KEJ">
					<Constraint Reference="MinNofHoursPerDayConstraint_68_th">
						<Cost>4</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_KRM">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>20</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_69_tu">
						<Cost>1</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_69_fr">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_LNF">
					<Constraint Reference="MinNofHoursPerDayConstraint_69_tu">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_LOW">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>10</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_68_we">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_ORA">
					<Constraint Reference="MinNofHoursPerDayConstraint_68_we">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_SMA">
					<Constraint Reference="MinNofHoursPerDayConstraint_66_fr">
						<Cost>5</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_68_mo">
						<Cost>4</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_68_we">
						<Cost>4</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_68_fr">
						<Cost>9</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_SOL">
					<Constraint Reference="MaxNofDaysConstraint_65">
						<Cost>100</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_68_th">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_STE">
					<Constraint Reference="MinNofHoursPerDayConstraint_68_we">
						<Cost>1</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_68_fr">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_TIF">
					<Constraint Reference="MinNofHoursPerDayConstraint_68_tu">
						<Cost>1</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_68_th">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_VEP">
					<Constraint Reference="MinNofHoursPerDayConstraint_69_we">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_VOK">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>10</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_WAM">
					<Constraint Reference="MinNofHoursPerDayConstraint_68_th">
						<Cost>1</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_68_fr">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_WEE">
					<Constraint Reference="MinNofHoursPerDayConstraint_66_tu">
						<Cost>5</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_WIH">
					<Constraint Reference="MinNofHoursPerDayConstraint_68_tu">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_WOE">
					<Constraint Reference="MinNofHoursPerDayConstraint_69_fr">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher_ZOM">
					<Constraint Reference="MinNofHoursPerDayConstraint_67_th">
						<Cost>1</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_67_fr">
						<Cost>1</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher__XXX">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>20</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher__XYY">
					<Constraint Reference="NoLessonAfterHourConstraint_56">
						<Cost>10</Cost>
					</Constraint>
				</Resource>
				<Resource Reference="Teacher__YZY">
					<Constraint Reference="MinNofHoursPerDayConstraint_66_tu">
						<Cost>5</Cost>
					</Constraint>
					<Constraint Reference="MinNofHoursPerDayConstraint_68_tu">
						<Cost>9</Cost>
					</Constraint>
				</Resource>
			</Resources>
		</Report>
	</Solution>
</SolutionGroup>
	</SolutionGroups>
</HighSchoolTimetableArchive>
