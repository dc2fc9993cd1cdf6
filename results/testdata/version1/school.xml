<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="hamlet">
      <Times>
        <Time Id="early"><Name>Early</Name></Time>
        <Time Id="late"><Name>Late</Name></Time>
      </Times>
      <Resources/>
      <Events>
        <Event Id="reading"><Name>Reading</Name><Duration>1</Duration></Event>
      </Events>
      <Constraints>
        <AssignTimeConstraint Id="timed">
          <Name>Timed</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><Events><Event Reference="reading"/></Events></AppliesTo>
        </AssignTimeConstraint>
        <PreferTimesConstraint Id="never">
          <Name>Never</Name><Required>false</Required><Weight>3</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><Events><Event Reference="reading"/></Events></AppliesTo>
        </PreferTimesConstraint>
      </Constraints>
    </Instance>
  </Instances>
</HighSchoolTimetableArchive>
