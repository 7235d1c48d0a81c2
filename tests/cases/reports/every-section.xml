<?xml version="1.0"?>

<bison-xml-report version="3.8.2">

  <filename>every-section.y</filename>

  <grammar>
    <rules>
      <rule number="0" usefulness="useful">
        <lhs>$accept</lhs>
        <rhs>
          <symbol>s</symbol>
          <symbol>$end</symbol>
        </rhs>
      </rule>
      <rule number="1" usefulness="useful">
        <lhs>s</lhs>
        <rhs>
          <symbol>e</symbol>
        </rhs>
      </rule>
      <rule number="2" usefulness="useful">
        <lhs>s</lhs>
        <rhs>
          <symbol>a</symbol>
        </rhs>
      </rule>
      <rule number="3" usefulness="useful">
        <lhs>s</lhs>
        <rhs>
          <empty/>
        </rhs>
      </rule>
      <rule number="4" usefulness="useful">
        <lhs>e</lhs>
        <rhs>
          <symbol>e</symbol>
          <symbol>'&lt;'</symbol>
          <symbol>e</symbol>
        </rhs>
      </rule>
      <rule number="5" usefulness="useful">
        <lhs>e</lhs>
        <rhs>
          <symbol>e</symbol>
          <symbol>'?'</symbol>
          <symbol>e</symbol>
        </rhs>
      </rule>
      <rule number="6" usefulness="useful">
        <lhs>e</lhs>
        <rhs>
          <symbol>&quot;&lt;number&gt;&quot;</symbol>
        </rhs>
      </rule>
      <rule number="7" usefulness="useless-in-parser">
        <lhs>a</lhs>
        <rhs>
          <symbol>&quot;&lt;number&gt;&quot;</symbol>
        </rhs>
      </rule>
      <rule number="8" usefulness="useless-in-grammar">
        <lhs>u</lhs>
        <rhs>
          <symbol>u</symbol>
          <symbol>'&lt;'</symbol>
        </rhs>
      </rule>
    </rules>
    <terminals>
      <terminal symbol-number="0" token-number="0" name="$end" type="" usefulness="useful"/>
      <terminal symbol-number="5" token-number="60" name="'&lt;'" type="" usefulness="useful" prec="1" assoc="nonassoc"/>
      <terminal symbol-number="6" token-number="63" name="'?'" type="" usefulness="useful"/>
      <terminal symbol-number="1" token-number="256" name="error" type="" usefulness="useful"/>
      <terminal symbol-number="3" token-number="258" name="&quot;&lt;number&gt;&quot;" type="int" usefulness="useful"/>
      <terminal symbol-number="4" token-number="259" name="UNUSED" type="int" usefulness="unused-in-grammar"/>
    </terminals>
    <nonterminals>
      <nonterminal symbol-number="7" name="$accept" type="" usefulness="useful"/>
      <nonterminal symbol-number="8" name="s" type="" usefulness="useful"/>
      <nonterminal symbol-number="9" name="e" type="" usefulness="useful"/>
      <nonterminal symbol-number="10" name="a" type="" usefulness="useful"/>
      <nonterminal symbol-number="11" name="u" type="" usefulness="useless-in-grammar"/>
    </nonterminals>
  </grammar>

  <automaton>

    <state number="0">
      <itemset>
        <item rule-number="0" dot="0"/>
        <item rule-number="1" dot="0"/>
        <item rule-number="2" dot="0"/>
        <item rule-number="3" dot="0">
          <lookaheads>
            <symbol>$end</symbol>
          </lookaheads>
        </item>
        <item rule-number="4" dot="0"/>
        <item rule-number="5" dot="0"/>
        <item rule-number="6" dot="0"/>
        <item rule-number="7" dot="0"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="&quot;&lt;number&gt;&quot;" state="1"/>
          <transition type="goto" symbol="s" state="2"/>
          <transition type="goto" symbol="e" state="3"/>
          <transition type="goto" symbol="a" state="4"/>
        </transitions>
        <errors/>
        <reductions>
          <reduction symbol="$default" rule="3" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="1">
      <itemset>
        <item rule-number="6" dot="1">
          <lookaheads>
            <symbol>$end</symbol>
            <symbol>'&lt;'</symbol>
            <symbol>'?'</symbol>
          </lookaheads>
        </item>
        <item rule-number="7" dot="1">
          <lookaheads>
            <symbol>$end</symbol>
          </lookaheads>
        </item>
      </itemset>
      <actions>
        <transitions/>
        <errors/>
        <reductions>
          <reduction symbol="$end" rule="6" enabled="true"/>
          <reduction symbol="$end" rule="7" enabled="false"/>
          <reduction symbol="$default" rule="6" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="2">
      <itemset>
        <item rule-number="0" dot="1"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="$end" state="5"/>
        </transitions>
        <errors/>
        <reductions/>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="3">
      <itemset>
        <item rule-number="1" dot="1">
          <lookaheads>
            <symbol>$end</symbol>
          </lookaheads>
        </item>
        <item rule-number="4" dot="1"/>
        <item rule-number="5" dot="1"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="'&lt;'" state="6"/>
          <transition type="shift" symbol="'?'" state="7"/>
        </transitions>
        <errors/>
        <reductions>
          <reduction symbol="$default" rule="1" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="4">
      <itemset>
        <item rule-number="2" dot="1"/>
      </itemset>
      <actions>
        <transitions/>
        <errors/>
        <reductions>
          <reduction symbol="$default" rule="2" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="5">
      <itemset>
        <item rule-number="0" dot="2"/>
      </itemset>
      <actions>
        <transitions/>
        <errors/>
        <reductions>
          <reduction symbol="$default" rule="accept" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="6">
      <itemset>
        <item rule-number="4" dot="0"/>
        <item rule-number="4" dot="2"/>
        <item rule-number="5" dot="0"/>
        <item rule-number="6" dot="0"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="&quot;&lt;number&gt;&quot;" state="8"/>
          <transition type="goto" symbol="e" state="9"/>
        </transitions>
        <errors/>
        <reductions/>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="7">
      <itemset>
        <item rule-number="4" dot="0"/>
        <item rule-number="5" dot="0"/>
        <item rule-number="5" dot="2"/>
        <item rule-number="6" dot="0"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="&quot;&lt;number&gt;&quot;" state="8"/>
          <transition type="goto" symbol="e" state="10"/>
        </transitions>
        <errors/>
        <reductions/>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="8">
      <itemset>
        <item rule-number="6" dot="1"/>
      </itemset>
      <actions>
        <transitions/>
        <errors/>
        <reductions>
          <reduction symbol="$default" rule="6" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="9">
      <itemset>
        <item rule-number="4" dot="1"/>
        <item rule-number="4" dot="3">
          <lookaheads>
            <symbol>$end</symbol>
            <symbol>'?'</symbol>
          </lookaheads>
        </item>
        <item rule-number="5" dot="1"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="'?'" state="7"/>
        </transitions>
        <errors>
          <error symbol="'&lt;'">nonassociative</error>
        </errors>
        <reductions>
          <reduction symbol="'?'" rule="4" enabled="false"/>
          <reduction symbol="$default" rule="4" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts>
        <resolution rule="4" symbol="'&lt;'" type="error">%nonassoc '&lt;'</resolution>
      </solved-conflicts>
    </state>

    <state number="10">
      <itemset>
        <item rule-number="4" dot="1"/>
        <item rule-number="5" dot="1"/>
        <item rule-number="5" dot="3">
          <lookaheads>
            <symbol>$end</symbol>
            <symbol>'&lt;'</symbol>
            <symbol>'?'</symbol>
          </lookaheads>
        </item>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="'&lt;'" state="6"/>
          <transition type="shift" symbol="'?'" state="7"/>
        </transitions>
        <errors/>
        <reductions>
          <reduction symbol="'&lt;'" rule="5" enabled="false"/>
          <reduction symbol="'?'" rule="5" enabled="false"/>
          <reduction symbol="$default" rule="5" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts/>
    </state>
  </automaton>
</bison-xml-report>
