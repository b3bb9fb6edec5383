<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>Actions</name>
    <message>
        <source>Open &amp;counts…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Update from a newer file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the &amp;figure…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Estimates…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Measures of fit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Scenarios…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;orecast…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rt from the counts…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Many regions…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Cancel the fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New, recent and examples…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export another &amp;table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch the &amp;log scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset &amp;zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &amp;first analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About FracEpi</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FracEpi {version}

Epidemic models with classical, fractional or delayed memory. It works offline: your data never leave this computer.

Free software under the MIT licence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About FracEpi</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Analysing</name>
    <message>
        <source>Analysing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for equilibria…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>AnalysisPanel</name>
    <message>
        <source>R0 and peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Board</name>
    <message>
        <source>Flow diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from one compartment to another to add a flow, or to empty space for an exit. Double-click to edit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}: counted as infected for R0</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BootstrapDialog</name>
    <message>
        <source>Hundreds of outbreaks are drawn from the fitted model with its noise, and each is fitted again (a bootstrap). The band holds 95% of those curves. It shows how sure the curve is if the model is right; single counts scatter more widely.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands and intervals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw and refit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95% band of {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Canvas</name>
    <message>
        <source>Plot</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ChangeCard</name>
    <message>
        <source>the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A negative cut is a rise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number; or, for the whole run, a formula of t such as 2 - 0.01 * t.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vaccinate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of those still there who are protected in each unit of time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The vaccinated are from then on treated like these people.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lifted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>transmission ({names})</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ChangesForm</name>
    <message>
        <source>Add a change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ChoicesView</name>
    <message>
        <source>Guess again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a running total, its rise in each period is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outbreak has ended when the curve falls below this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who is infected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R0 follows people through these compartments, from being infected to infecting others. They are guessed from the flows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To see the reproduction number over time, tick “effective R” above the plot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak and end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic: {name}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CompareDialog</name>
    <message>
        <source>This model with each kind of memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models of the library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each model is fitted to the same points. For the kinds of memory, orders and lags are set free. AICc is its error plus a price for each fitted parameter: lower is better. Weight is its share of the support.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit and compare</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CompartmentDialog</name>
    <message>
        <source>Edit a compartment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a compartment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as S, I or hospital</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A compartment is a group of people in the same condition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People at the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number, or a formula such as N - I0. A new name gets a slider.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Condition</name>
    <message>
        <source>all (type to search)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DataPanel</name>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown above the plot and in exported pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV, Excel, TabNet and SINAN files open as they are. You can also drop one on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its counts are not included. It was made for {file}. Drop that file on this window, or open it below.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DiagramView</name>
    <message>
        <source>Add compartment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a compartment for each group of people. Then drag from one to another to make a flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>delete a flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>delete a compartment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was deleted</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Editor</name>
    <message>
        <source>Equations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a flow, such as S -&gt; I: beta * S * I / N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit the equations</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>EquationsView</name>
    <message>
        <source>equations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ᶜD is the Caputo fractional derivative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The equations that are solved.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>EquilibriaView</name>
    <message>
        <source>Disease-free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Endemic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steady level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An equilibrium is a state that the model never leaves by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compartment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>keeps filling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stable. Small disturbances fade.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>neutral. Small disturbances do not grow, but some leave a lasting change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unstable. Some small disturbances grow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its stability could not be checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked for this fractional order, by Matignon&apos;s criterion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked for these lags and orders, by counting the growing solutions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No equilibrium was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No endemic equilibrium was found. One needs R0 above 1 and a supply of new susceptible people.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Estimates</name>
    <message>
        <source>Show the profiles…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values that fit about as well, if the model is right. ? is an end without a limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find 95% intervals</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ExportButton</name>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a picture (PNG)…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a drawing (SVG)…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawings (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Exporting</name>
    <message>
        <source>curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>estimates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scenarios</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved {path}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report was not written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Faults</name>
    <message>
        <source>Something went wrong that FracEpi did not expect. Your project is still open: save it, and check that your last step was carried out.

{fault}

The details are in {path}. Nothing was sent anywhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unexpected error</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>This cannot be empty.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FigureDialog</name>
    <message>
        <source>Export the figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture (PNG)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing (SVG)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Document (PDF)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also a file for each scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy to the clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets the size, and how large the text is in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG and PDF stay sharp at any size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width (pixels)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height (pixels)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DPI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels for each inch, which sets the size in print.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In print: {width} × {height} cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One side can be at most four times the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These files exist already: {names}. Replace them?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved {path}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing {name}…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Open a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was not opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>attach the counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not the file that the project was made for. {cause}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the cells in the spreadsheet, with their headings, and copy them first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the newer file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has changes that are not saved. Save them first?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV with commas and decimal points (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV for a Brazilian spreadsheet (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved {path}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing {name}…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FracEpi projects (*.fracepi)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Filters</name>
    <message>
        <source>Add a condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row must meet the condition on each column. Two on one column are alternatives.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FitPanel</name>
    <message>
        <source>the same at every point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>negative binomial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weights…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the new counts instead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The errors of a running total are not independent, so intervals and comparisons would be too confident.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the last point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no counts yet. Open a file in the Data step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first point used. The model starts here too, unless it has a start of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last point used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare each series with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the points (or drag the orange lines)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the noise to be</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the points used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>convert to new counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>match a series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the rise of {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least squares. For new counts, the negative binomial is usually the better choice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For counts that vary by chance alone. Reported cases usually vary more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For counts: large ones vary more. A lower dispersion means more noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel and keep the best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the ticked parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sum of squares</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>negative log-likelihood</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best error so far ({measure}): {loss}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fit tries many starting values between each parameter&apos;s bounds, and keeps the closest curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has changed since this fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped early. Error ({measure}): {loss}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done. Error ({measure}): {loss}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Fitting</name>
    <message>
        <source>Fitting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitting… best error so far: {loss}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit was stopped. The best values found until then were kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit was stopped before it had found anything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit was stopped because the model, the data or their settings changed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FlowDialog</name>
    <message>
        <source>Add a flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit a flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infection, by contact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After a mean stay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At a rate for each person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Birth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Death</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My own formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count these as cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps a running total of this flow, to compare with reported cases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infected by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value ({unit})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmission rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean stay in {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate of leaving {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Birth rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Death rate</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Fold</name>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ForecastDialog</name>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the quantiles (hubverse)…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods ahead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many points each refit uses. Automatic is 12, or 28 of daily counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Past tries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many earlier dates the same forecast is made from, to see how it does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ensemble is the mean of the kinds of memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is fitted again to the latest points, and carried on from the last count with its growth damped. The bands include the noise of counts. The same is done from earlier dates, knowing nothing later, and scored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the forecast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>past tries, {number} ahead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the forecast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>quantiles</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Further</name>
    <message>
        <source>Compare models…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waves…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does memory help, or would another model do better?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After a fit: a band around its curve, and intervals for R0 and the peak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much do the results rest on one assumed value?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split the series at dates, and fit each wave on its own.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Guesses</name>
    <message>
        <source>Show every guess</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>day/month/year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>month/day/year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>year/month/day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>epidemiological weeks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ISO weeks, from Monday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>months</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a computer&apos;s date numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plain numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>commas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tabs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>spaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>old Mac</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as 2024</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1.234,5 (decimal comma)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1,234.5 (decimal point)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>down the rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>across the columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Epidemiological weeks start on Sunday, and ISO weeks on Monday.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the first week or month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the plain numbers stand for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each value is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guessed from the numbers. Please check it against the curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grouped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A dash or a gap is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TabNet and lists of cases leave out the periods without cases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Headings in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separated by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change this if accented letters look wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep only the rows where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one for each row</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>HelpDialog</name>
    <message>
        <source>A first analysis</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Open counts from {file}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use these counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the project&apos;s other series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The top of the file. Blue: the times. Yellow: the counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} values from {first} to {last}, adding up to {total}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} values from {first} to {last}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cases</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>InferenceDialog</name>
    <message>
        <source>Export the table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the curves…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep these fits in the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>keep the fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>curves</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>KeptFits</name>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stores the model and its values under this name, to draw, compare or go back to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>keep the fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>restore a fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remove a fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep these values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted by FracEpi {version}, with seed {seed}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}: error {loss}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}: stale, the data have changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}: stale, the model has changed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Show or hide this curve</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LibraryDialog</name>
    <message>
        <source>Choose a model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown: estimate how many are at risk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete my model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many people live where the counts come from. Starting values and bounds are proposed from this and the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Population</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build your own, in the diagram or in the text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} (mine)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When to use it: {advice}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete your model “{name}”? This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proposing starting values from the data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a model</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}[*] – FracEpi</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MemoryView</name>
    <message>
        <source>Past changes, in today&apos;s rate of change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Past flows, in today&apos;s numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>weight (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long ago ({unit})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order is 1, so there is no memory: the rate of change is the present one, and every past flow counts in full. Choose fractional memory to see it change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At order {order}, after {length} {unit}: the latest period has {latest}% of the weight, and the older half of the past {older}%.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ModelPanel</name>
    <message>
        <source>Choose a model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as my model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time and solver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>correct a name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MomentField</name>
    <message>
        <source>Type a date such as {example}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a number.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>NumberField</name>
    <message>
        <source>Type a number above 0, without thousands separators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a number such as 0.25 or 15000, without thousands separators.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>OutcomeTable</name>
    <message>
        <source>In brackets: 95% intervals, from the same refits for every scenario.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ParameterModel</name>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower bound of the slider and of the fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upper bound of the slider and of the fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the fit estimates it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slide and search by ratios. Suits values that span orders of magnitude.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a rate or a mean stay. Power scaling raises it to the order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>varies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a number such as 0.25 or 15000, without thousands separators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest value must be below the highest. Change the other bound first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change {name}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ParameterPanel</name>
    <message>
        <source>Overlay the other kinds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws the other kinds of memory too, with these same parameter values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The classical model: what happens next depends only on the present.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole past matters, and fades slowly. The lower the order, the longer the memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each lag(I, tau) in the equations acts with the value that I had a time tau before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fractional memory and delays together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>switch the overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each name in the equations that they do not define gets a slider here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The others are in the Parameters table.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ParameterRow</name>
    <message>
        <source>fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the fit estimate this parameter. Unticked, it keeps its value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change {name}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PhaseView</name>
    <message>
        <source>Across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path of the outbreak, from the dot onwards. A loop or a spiral means repeated waves.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Picker</name>
    <message>
        <source>(empty cells)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlotPanel</name>
    <message>
        <source>Log scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal distances are equal ratios, so steady growth is a straight line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the points used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>show or hide a curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>switch the log scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points at or below zero, which a log scale cannot show: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to move, double-click to see everything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{cause}
The faded curves are from before this change.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ProfilesDialog</name>
    <message>
        <source>Profiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each parameter is held at one value after another while the rest are fitted again. Values under the dashed line fit about as well as the best, and make up the 95% interval. A V means that the data settle the parameter; a flat stretch, that they do not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>how much worse</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Profiling</name>
    <message>
        <source>Finding intervals…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Projecting</name>
    <message>
        <source>infections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving the scenarios…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing the bands…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No bands: {cause}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RawGrid</name>
    <message>
        <source>The file&apos;s cells</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Recovery</name>
    <message>
        <source>FracEpi was closed with changes that were not saved, last made on {when}. Cancel keeps them for later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work was not recovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No copy for recovery could be kept, so save often. {cause}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RegionsDialog</name>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is fitted to each region, from its own first case. A figure for each goes into the folder. If you stop, a run into the same folder goes on from there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Many regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit every region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File of counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regions are in the column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of populations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such as IBGE&apos;s, by name, abbreviation or code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its column or year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The population is the parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder for the figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted {count} of {total} regions. Click a heading to sort, or a row for its figure.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ResidualsView</name>
    <message>
        <source>Each count less the curve. They should scatter around zero, with no long runs on one side.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ResultsPanel</name>
    <message>
        <source>The mean of the squared differences between curve and data. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean difference as a percentage of each observation. Observations of zero are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC(A,1): 1 when curve and data coincide, 0 when they have nothing in common.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Squared error (MSE)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative error (MAPE)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement (ICC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results appear here once the model is solved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{number}%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solved by {method} with a step of {step}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worked out from the parameters: {values}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zeros left out of the relative error: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The overlays share these parameter values: fit each kind before judging it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open counts in the Data step to compare the curves with them.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RowHeading</name>
    <message>
        <source>vary…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let it change in time: in steps, along a ramp, with the seasons or by a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>varies in time</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RtDialog</name>
    <message>
        <source>Series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial interval (days)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean time from one person&apos;s first symptoms to those of someone whom they infect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much that time varies, in days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window (days)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A longer one gives a smoother curve that answers later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rt is how many people one case infects at each time, worked out from the counts with no model (Cori&apos;s method). It rests on the serial interval, which you take from studies of the disease. Late reports make the last values too low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rt from the counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate Rt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the serial interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the window ending {when}, Rt was {value} (95% interval {low} to {high}).</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RunForm</name>
    <message>
        <source>where the fit starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rates ^ order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By a time scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time is in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of t, of every rate and of every lag.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the curves go on, in the time unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the model has its initial values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export every</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time between two rows of an exported table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver&apos;s time step. Left empty, it is refined until the curves stop changing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solver step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fractional order changes the units of the equations. Scaling puts them right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fractional scaling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the unit of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert the rates and durations, so that the curves stay as they are? Keep the numbers only if they were meant in {unit} all along.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the run</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SaveModelDialog</name>
    <message>
        <source>Save as my model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The equations and the parameters are kept in your library. The counts are not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You already have a model called “{name}”. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ScenarioEditor</name>
    <message>
        <source>Less transmission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vaccination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a scenario: what if there were…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add a scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change a scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A lower rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the orange lines to move its dates.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ScenarioPanel</name>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands and 95% intervals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From 200 refits to data drawn from the fitted model. They assume that the model is right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What matters most…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forecast…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which parameters move a result most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next few periods, with a record of how such forecasts have done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is drawn, and whose peak and end are given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project until</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level of that curve which services can cope with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>switch the bands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is before the model starts.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SeriesCard</name>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See and correct the values, exclude points, or convert the series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update from a newer file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} points, from {first} to {last}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each value is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This decides what the values are compared with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the kind of data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remove data</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SeriesDialog</name>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Solving</name>
    <message>
        <source>Solving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the solvers. The first start takes longer…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StartsView</name>
    <message>
        <source>One line for each start of the last fit: how far its error was above the best, as a share, try by try. Several should reach the bottom.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SummaryPanel</name>
    <message>
        <source>R0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many people one case infects when nobody is immune. Above 1, an outbreak can grow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Herd immunity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of people who must be immune for the outbreak to shrink.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Doubling time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long cases take to double while they are still few.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the curve is highest within the run. Choose the curve under Analysis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve&apos;s value at its peak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the curve first falls below the threshold set under Analysis, after its peak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The running total, or the number ever infected, when the run ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no meaning here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{number} (see Analysis)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{number}%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not growing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not reached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never above threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{when}, but returns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>infected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{amount} so far</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SweepDialog</name>
    <message>
        <source>Hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One parameter is held at each of several values while the ticked ones are fitted again. Write a list, as 1; 10; 25, or first:last:count, as 0.9:1:11.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep a parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit at each value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the sweep</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TableForm</name>
    <message>
        <source>Open a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fitted polynomial of degree {degree}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines from point to point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fitted straight line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a table</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TornadoDialog</name>
    <message>
        <source>Scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change each by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each parameter is lowered and raised alone, within its bounds, and nothing is fitted again. The longest bars are the values that matter most. They do not show how sure each value is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What matters most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowered to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result, lowered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raised to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result, raised</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>UpdateDialog</name>
    <message>
        <source>Update from {file}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update the counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added: {added} and revised: {revised}, in orange. Gone: {removed}. The model and its settings stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has nothing new.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>revised</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ValuesDialog</name>
    <message>
        <source>Edit the values of {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points stay in view, but are not fitted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert to new counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each total less the one before. The first is lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert to a running total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds up the counts. A gap adds nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group into weeks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From Sunday to Saturday. Weeks that lack a day are excluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the file&apos;s values</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>VaryDialog</name>
    <message>
        <source>Vary {name} in time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradually, along a ramp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the seasons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By a formula of t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycle ({unit})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At first it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is level before the first time and after the last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swing (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>t is the time since the start. Any new name becomes a parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has one value, set by its slider.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>table</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WavesDialog</name>
    <message>
        <source>Propose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new wave begins on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carry over from the first wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each wave is fitted alone from its first observation, and remembers nothing of the one before. Drag a line to move it, or empty its box to remove it. Dotted curves go on past a wave&apos;s data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit by waves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit each wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data show a single wave.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the waves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wave {number}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WeightsDialog</name>
    <message>
        <source>Weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point of weight 2 counts twice as much as one of weight 1. Its weight is multiplied by that of its series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A weight is a number above 0. To leave a point out, exclude it under Data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change the weights</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WelcomeDialog</name>
    <message>
        <source>Welcome to FracEpi</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from my data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open another project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to make a first analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a file of counts from TabNet, SINAN or a spreadsheet, as it is, or drop it here. Your data never leave this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or learn from a published study or an example</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>_Page</name>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight of the whole series</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>_Values</name>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Was</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a number, without thousands separators. To leave a point out, untick it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>bundled</name>
    <message>
        <source>S susceptible, I infectious, R recovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmission rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People at risk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infectious at the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait before infecting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Influenza in Baltimore, 1918</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E: infected, not yet infectious</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate of falling ill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate of isolation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SARS in Hong Kong, 2003</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S susceptible, A without symptoms, I ill, R recovered, D dead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmission without symptoms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmission by the ill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery without symptoms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infected at the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the infected who die</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time without symptoms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time ill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cases at the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deaths at the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deaths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study 1. COVID-19 in Brazil: does isolating the ill, or memory, explain it better?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Theodoro, Vilches and Camargo fit cases and deaths together in six ways: the ill isolate (A) or do not (B), each classical, with the order taken from a grid (1) and with it estimated (2). The orders and fixed values are the paper&apos;s; the rest are starting values.

With the counts, under Fit: “Compare models” refits all six, and “Sweep” draws the error against the order.

Where it misleads: B contains A, yet the paper&apos;s B fits worse, so its table holds searches that stopped early. The errors of running totals are not independent, and the small gain from memory proves nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I is the cumulative count, and levels off at K_limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level without control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removal by control measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wave 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wave 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wave 1 without control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wave 2 without control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study 2. COVID-19 in Brazil: two waves of logistic growth with memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lopes and colleagues fit each wave of cumulative cases alone, and ask what would have happened without control (p = 0). The sliders hold their first wave. The other published curves are kept fits: tick them in the legend, or restore one under Fit.

With the counts, “Waves” under Fit refits both, carrying r over.

Where it misleads: no data can tell r, K and p apart, so the curves without control rest on the value assumed for p. Tick p and fit, to see the warning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S susceptible, E exposed, I infectious, R recovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate of turning infectious</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Death rate from the disease</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Natural death rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Birth rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Population</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEIR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SIR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study 3. COVID-19 in São Paulo: how R0 depends on the first cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yang fits the transmission rate to the first five weeks of cumulative cases. The sliders hold the fit that assumes 10 infectious people at the start, for which R0 is 4.7.

With the counts, “Sweep” under Fit refits it for 1, 10, 25 and 100. Restore SIR, and sweep again, for the model without incubation.

Where it misleads: each of these curves is close to the counts, yet R0 runs from 7.2 down to 2.6. Early growth alone does not settle R0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lag of infection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lag of recovery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>classical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fractional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>delayed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fractional + delayed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study 4. Dengue in the Distrito Federal: classical, fractional and delayed SIR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silva, Lopes and Barros draw three curves through the first 40 weeks of 2023. The solid one is fractional. The rates, order and lags are theirs; they give no starting number of cases.

With the counts, “Compare models” under Fit refits each kind. Analysis has the phase curve and the weight of each past week.

Where it misleads: weekly new cases are read as people ill at that time, among only 10,000. The fractional curve is closer, but has one more parameter to bend.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People infected by one case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovered or dead at the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study 5. COVID-19 in São Paulo: scenarios for a constant and a changing r0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Souza and colleagues project São Paulo state from 14 July 2020 with steps of one day, and give the day of the peak and of the end for each r0. Open Scenarios to see them all; the base has r0 = 1.13.

Where it misleads: the report puts the early end under the polynomial down to a falling r0. That r0 starts at 4.7 and rises, and the epidemic ends because everyone has been infected. The straight line turns negative. Both are trends carried beyond their data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r0 = 3.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r0 = 0.88</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>linear r0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>polynomial r0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People fall ill on contact, recover, and stay immune.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One short wave of a disease that spreads from person to person, such as influenza. The simplest model: try it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of cases reported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cases before the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SIR with r0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SIR model, set by the number of people that one case infects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When you have an estimate of the reproduction number, or want to compare several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SIRS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As SIR, but immunity wears off and people can fall ill again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeated waves, or a disease that settles at a steady level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate of losing immunity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S susceptible, I infectious, R recovered, D dead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SIRD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As SIR, but a share of the ill die.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When you have deaths as well as cases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate at which illness ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the ill who die</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As SIR, with a wait between being infected and infecting others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A disease with an incubation of several days, such as COVID-19, measles or Ebola.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEIR with births and deaths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As SEIR, in a population where births replace natural deaths. Some of the ill die of the disease.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs of years, in which newborns keep the disease going.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Birth and death rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SAIRD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The infected first have no symptoms. Some recover so; the others fall ill, and some of those die.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A disease with much silent spread, such as COVID-19, fitted to cases and deaths together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share who fall ill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C is the cumulative count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logistic growth with removal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cumulative cases grow, slow down and level off. Control measures lower the level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To describe one wave of cumulative cases without a mechanism. The data cannot tell r, K and p apart: keep p fixed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Richards growth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logistic growth whose rise and fall need not mirror each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To describe one lopsided wave of cumulative cases, and project it a short way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape: 1 is symmetric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SIR with two lags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As SIR, but infection and recovery each follow the number that was ill some days before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To ask whether a fixed delay explains a wave better than fractional memory does. Long lags can drive I below zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S susceptible, E exposed, I infectious, H in need of a bed,</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R recovered, D dead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEIR with hospital beds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As SEIR, but a share of the ill need a bed, and some of those die. It shows how many beds are lacking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To see whether and when hospitals will be full. Patients in hospital are taken not to infect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share who need a bed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time in hospital</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of patients who die</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beds available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S susceptible, V vaccinated, E exposed, I infectious, R recovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEIR with vaccination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As SEIR, while the susceptible are vaccinated at a steady rate. The vaccine lowers their risk, but not to zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To weigh a campaign during an outbreak. To start it on a date, make nu vary in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vaccination rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the risk removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People: S susceptible, E exposed, I infectious, R recovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mosquitoes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Host–vector dengue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mosquitoes catch the virus from people and, after a wait, pass it on. One serotype.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dengue, Zika or chikungunya, to weigh mosquito control. Case counts alone cannot tell the mosquito parameters apart: fit only m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mosquitoes for each person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bites by one mosquito</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance that a bite infects a person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance that it infects the mosquito</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People turn infectious</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mosquitoes turn infectious</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mosquito death rate</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dialogs</name>
    <message>
        <source>Tables ({endings})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} already exists. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>engine</name>
    <message>
        <source>R0 has no meaning here: no flow takes people into a compartment through contact with the infected. If the model does have infection, tick its infected compartments under Analysis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R0 has no meaning here: none of the ticked compartments gains new infections. Check which are ticked under Analysis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R0 has no meaning here: someone infected stays infected, or multiplies, for ever, so the count has no limit. Check that every ticked compartment has a way out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R0 has no meaning here: when cases are few, new infections are not in proportion to them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R0 cannot be computed: a rate is undefined, or below zero, when nobody is infected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has more than {limit} compartments, too many for this analysis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some parameters vary in time. R0 and the doubling time use their values at the start; the equilibria use those at the end of the run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some infections arrive without contact with the infected. R0 leaves them out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infection passes through {count} populations in turn, such as people and mosquitoes. R0 is the mean for one passage; from person to person it is {cycle}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rate depends on a running total, which never comes to rest, so no equilibrium was looked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rate depends on a compartment, so there is no equilibrium to look for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R0 is taken where births and deaths balance, which is not the initial population: {state}. For today&apos;s population, see the effective R.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is empty. Export or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} has headings but no records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is protected by a password. Open it, and save a copy without one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} unpacks to more than the limit of {limit} MB. Export fewer years or regions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} holds more than the limit of {limit} files. Unpack it, and open the one that you need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} has more than the limit of {limit} rows. Export fewer years or regions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} has more than the limit of {limit} columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sheet of {path} spans more than the limit of {limit} cells. Look for a stray value far from the table, or save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is cut short: it ends in the middle of row {line}. Export or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is cut short or damaged, and cannot be unpacked. Download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is cut short or damaged, or is not a spreadsheet. Download it again, or save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is cut short or damaged: it does not hold the {count} records that it announces. Download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is not a table. FracEpi reads CSV and other text tables, xlsx, xls, ods, dbf and dbc, alone or in a zip or gz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is not a table but a web page, a document or JSON. Open it, copy the cells and paste them, or export them as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is packed in a way that FracEpi cannot open, or is an archive within an archive. Unpack it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is not a table of counts: it has no column of numbers or dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {line} of {path} has more cells than the {expected} headings, so its values are out of place. Look for a separator inside a name or a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no text encoding called {name}. Try utf-8, cp1252 or cp850.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no sheet {sheet}. It has: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} has no row {row} near its top to take the headings from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no column {column}. Its columns are: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} has no column of dates, weeks, months or day numbers that could be recognised. Choose one of: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row of {path} has dates, weeks or months as its headings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In this table the dates are the headings, so it has no date column and no rows to count. Choose a row of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Either count the rows or name a column of values, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which column holds the counts, or count the rows. The columns are: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row has “{value}” in the column {column}. It holds: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row is called “{label}”. The rows are: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{label}” names different rows in the columns {columns}. Say which column is meant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{column} has no values in the chosen rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{cell}” in row {line}, under {column}, is not a number like the others. Correct it, or leave it empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{cell}” in row {line}, under {column}, is not a date like the others. Correct it, or choose another column or format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{year} has no week “{cell}”. Check the year, and whether these are epidemiological or ISO weeks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{year} has no day “{cell}”. Check the year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mark in “{cell}”, under {column}, may separate thousands or decimals. Say which sign is the decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{cell}” and the other dates under {column} can be read day first or month first. Say which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{cell}” and the other times under {column} can be weeks or months. Say which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spreadsheet seems to have swapped day and month in some dates under {column}, and left the others as text. Use the file as it was before that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{cell}” has no year, and the file gives none. Say which year it is in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{cell}” has no year, and “{text}” does not settle which. Say which year it is in. If the table adds several years together, export one at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series would have more than the limit of {limit} points. Check the column of time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dates run from {first} to {last}, which is more than the limit of {limit} periods. One of them is likely mistyped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These values cover longer periods than those asked for, and cannot be split.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only values with dates can be grouped into days, weeks or months.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No two values are one period apart, so new counts cannot be worked out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The newer file has another kind of time or period than the series {name}. Open it as new counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The running total in the newer file starts again, so it cannot continue the series {name}. Open it as new counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{cell}”, under {column}, is not written in the way that was chosen for the times. Choose another way, or another column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {line} of {path} starts another table, with other dates. Put the tables side by side, or save each by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{sheet} was read. The file also has: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The counts were taken from the column {column}. Others that could hold them: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cases were counted by the column {column}. Other dates in the file: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weeks were taken from the column {column}, because some dates under {other} are not a whole number of weeks apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file seems to have one row for each case, so its rows were counted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weeks under {column} were read as epidemiological weeks, which start on Sunday. Say so if they are ISO weeks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weeks under {column} were read as plain numbers. Give their year to date them as epidemiological weeks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{cell}” was read as day {day} of month {month}, because only that order spaces the dates evenly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The year {year} was taken from “{text}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The year given is {year}, but the file says “{text}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each period is dated by its first day: {before} became {after}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{cell}” was read as {value}. If that is wrong, say which sign is the decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells without a value under {column}: {count}. They are left out, not read as zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dashes under {column}: {count}. They are left out as missing. Say so if they mean zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods that the table leaves out: {count}. In this kind of table that means no cases, so they are zeros.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows without a usable date: {count}, the first being row {line}. They hold {total}, which is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows with another number of cells than the rest: {count}, the first being row {line}. Check that their values are under the right headings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several rows on one date were added up, on {count} dates from {example}. They differ in: {columns}. Choose among those to avoid it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates that appear more than once: {count}, the first being {example}. Their values were added up; check that they are not repeats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under {column}, some rows are sums of others. To count each case once, rows like “{used}” were used and rows like “{left}” were not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows that leave the column {column} empty are sums of the others. To count each case once, only they were used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s own total is {stated}, but the values read add up to {total}. Some may lack a date, or the file may be incomplete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of this kind ends with a Total row, and this one does not. It may be cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These periods are only partly covered by the data, so their values are too low: {dates}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods without a value: {count}, from {dates}. They are left out, not read as zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These dates are not a whole number of periods after the one before: {dates}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative values: {count}, on {dates}. They are usually corrections, and were kept as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times that the running total falls: {count}, on {dates}. They are usually corrections, and were kept as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last period, {date}, adds {value}, against about {usual} in those before. It may be incomplete: consider excluding it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates far outside the rest: {count} ({dates}). They may be mistyped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points far outside the other dates are excluded from fits. You can include them again under Values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file now has other values where you had made corrections, and its values are used: {dates}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These points are new or revised, but are excluded from fits: {dates}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points from outside the dates of the newer file are kept: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weeks or months start again part-way, so they were taken to run from {year} into {last}. If they are all of one year, sort them by time first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rows under the table have no date, and were left out: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These columns were left out, because their headings could not be read as times: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates on which fewer rows were added up than before: {count}, from {example}. Their sums may be too low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each running total is dated by the first day of its week or month, though it was reached at the end, so a fitted curve comes that much too early. Daily totals do not have this shift.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{column} has small decimals such as {value} among whole numbers in the hundreds. A spreadsheet may have taken a thousands mark for a decimal one: check them against the original.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows under the chosen one leave {column} empty, and were not used. If its label is meant for them too, fill it down in the file, or choose the rows by another column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to fit to. Add data, and match a series to a curve of the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series {data} is matched to {name}, which the model does not have. Match it to one of: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series {name} has no point in the fit&apos;s window. Its points run from {first} to {last}: change the window or the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit&apos;s window holds no point after time 0. Widen it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No parameter that affects the data is marked for fitting. Mark at least one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower bound of {name} ({low}) must be below its upper bound ({high}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is on a log scale, so its value and bounds must be above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model gave no usable curve from any start. Check its formulas, and narrow the bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit was stopped early. These are the best values found until then, and better ones may exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are only {points} points for {free} fitted parameters, so a close fit means nothing. Fit fewer, or add data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} ended on its lower bound, {bound}: the bound set it, not the data. Lower the bound if that makes sense, or fix {name}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} ended on its upper bound, {bound}: the bound set it, not the data. Raise the bound if that makes sense, or fix {name}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order {name} ended on its upper bound, 1, which is the classical model: fractional memory does not improve this fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data say nothing about {names}: the fitted curves are the same for any value. The value that was set is kept, as an assumption.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dispersion {name} ended on its upper bound, {bound}: these counts scatter no more than Poisson counts do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A negative binomial fit needs a parameter for its dispersion. Add one under [parameters], and give its name as dispersion under [fit].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is both the dispersion of the counts and a part of the model. Give the dispersion a parameter of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dispersion {name} must be above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data cannot tell {names} apart: a change in one is undone by the others, and the curve stays the same. Their estimates are one choice among many. Fix one of them from other knowledge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one of the {count} starts reached this fit; the others stopped at worse ones. A better one may exist: fit again from here, or narrow the bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points of {name} lie above or below the curve for long stretches, which chance does not explain. The model misses something, and intervals will be too narrow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fitted curve is still rising at the last point. Growth alone says little about the peak or the final size, which then rest on the model&apos;s assumptions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative values of {name}: {count}. A fit to counts has no place for them, so they were left out. Correct them, or group the days into weeks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} holds values that are not whole numbers. If they are rates or averages, a fit to counts misjudges their noise: use least squares.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve for {name} is zero or negative at {count} points, where no count can have such a mean. A billionth was used instead, which may distort the fit. Check the start and the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data leave an end of the interval open for {names}: values out to the bound, or as far as the model could be solved, fit about as well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is a running total, so each point carries the errors of all before it, and these intervals are far too narrow. Convert it to new counts, and fit again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The counts scatter {ratio} times as much as Poisson counts do, so these intervals are too narrow. Fit with the negative binomial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search for intervals came upon a closer fit, so these estimates are not the best and the intervals are unreliable. Fit again, with narrower bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval for {names} ends only because {known} reached a bound. With wider bounds it would be wider.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points of {name} are not evenly spaced. Correct their dates, or group them into weeks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A forecast can reach 1 to {limit} periods ahead, and be tried from up to {count} past dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A forecast must be fitted to at least {limit} points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has fewer than {limit} usable points in the fit&apos;s window, too few to forecast from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is a running total, so its rise in each period is what is forecast.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} of {total} refits failed, and are left out of the ensemble and the scores.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names}: without both bounds, each refit has to start from 1. Bounds will make forecasts better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This forecast has no record yet: there are too few past points to try it on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tried from {count} past dates, its error was {percent}% smaller than that of repeating the last count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tried from {count} past dates, it did no better and no worse than repeating the last count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tried from {count} past dates, it LOST to simply repeating the last count: its error was {percent}% larger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its 95% band held {percent}% of the counts that followed, and its 50% band {half}%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its bands were too narrow: the 95% band held only {percent}% of the counts that followed, and the 50% band {half}%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So few tries say little.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The serial interval needs a mean above 1 day and a standard deviation above 0, neither over {limit} days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the serial interval as a mean and a standard deviation, or as the chance of 0, 1, 2… days: the first must be 0, and they must add up to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rt needs new cases, and {name} counts the people ill at each time. If that is wrong, change what each value is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window must be from 1 to {limit} days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rt needs daily or weekly counts, and {name} has neither. Over longer periods several generations of cases are mixed up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is too short, or has too few cases, for this window and serial interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each week&apos;s count was spread smoothly over its days, and the first weeks are left out. That is not reflected in the intervals, and sudden changes are blurred.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows with a missing, excluded or negative count are left out. For the windows after them, those counts were interpolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows with no earlier case to account for them are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first estimates are too high if there were cases before the series begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some windows hold fewer than {limit} cases, so their estimates lean on the prior mean of 5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line {line}, column {column}: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean {guess}?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} cannot be read: {reason}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no file {path}. Check its name and folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is a folder. Choose a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is larger than the limit of {limit} MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} cannot be written: {reason}. Try another folder or name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is not an ordinary file. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder of {path} does not exist. Choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is read-only or open in another program. Close it there, or choose another folder or name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no room on the disk for {path}. Free some space, or choose another disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} (observed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} (model)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is the project or one of its data files. Choose another name for the result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is defined by the equations, so it is no parameter and cannot be set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display to open the window on. The verbs work without one: see fracepi --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of this size. Choose fewer pixels, or SVG or PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>t = {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>t = {time} ({day})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At {name} = {known}: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} and {other} assume different noise, so their errors cannot be ranked. Fit both with the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} and {other} were fitted to different points or weights, so they cannot be ranked. Fit both to the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} was fitted before the data changed, so it cannot be ranked. Restore it, fit it again and keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few points to rank models with this many parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running totals cannot settle this: their errors are not independent, so AICc favours the larger model far too strongly. Convert them to new counts, and compare again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data favour {name}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data do not choose between {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data do not support memory: no variant fits enough better than the classical model to pay for its extra parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data give some support to memory: {name} leads the classical model by {lead} in AICc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data clearly prefer memory: {name} leads the classical model by {lead} in AICc. Memory may also stand in for something else that the model lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} leads the classical model by {lead} in AICc, but it too misses the data in a pattern, which inflates such a lead. This is weak evidence for memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” is not a list of values, such as 1, 10, 25, nor a grid written first:last:count, such as 0.9:1:11. There may be up to {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no part in the model with this kind of memory. Change the memory, or sweep another parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A series can be split into at most {limit} waves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave {number} has fewer than {limit} points. Move or remove a dividing date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} of the {total} refits failed and were left out, so the intervals may be too narrow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval for {names} reaches a bound, which then sets that end and narrows everything that follows from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose at least two models to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has kept no fit called {name}. It has: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parameter values are not those of a fit. Fit the model first, to get bands and intervals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These fits cannot be ranked fairly, since the noise is not as assumed: see the warning below. Choose negative binomial noise with its dispersion fitted, and no weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With counts, a weight of 2 is taken for two independent observations. So weights above 1 make intervals and comparisons too confident.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The counts scatter {ratio} times as much as the fixed dispersion allows, so intervals are too narrow. Tick the dispersion, so that it is fitted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} = {value}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It starts with {known}, from the initial values in the equations. Check that these suit a later wave.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In this wave t counts from its own first day, so whatever the equations time by a plain number happens later. Use dates to keep it in place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With {name} held, nothing is left to fit. Tick another parameter, or sweep a fixed one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--set and --memory do not change a kept fit. Leave them out, or compare projects with --against.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no compartments yet. Start with a flow, such as S -&gt; I: beta * S * I / N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is longer than the limit of {limit} characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has more than the limit of {limit} names, numbers and signs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brackets, signs and powers are nested more than {limit} deep. Give the inner parts names of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has {count} compartments and totals; the limit is {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The character {character} has no meaning in a model. Remove it, or put # before a comment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use round brackets ( ) in place of {character}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sign {sign} does not belong here. Write one statement on each line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second = does not belong here. Write one statement on each line, and == to compare two values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is no statement of a model. Write a flow (S -&gt; I: rate), an equation (dI/dt = …), a formula (N = …) or an initial value (I(0) = …).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flow is written S -&gt; I: rate, with a colon before the rate. Leave out one end for a birth or an exit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A running total is written with a colon, as in total cases: sigma * E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An initial value is written {name}(0) = …, and a formula of time simply {name} = …</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number {number} is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number or a name is missing before {sign}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number or a name is missing after {sign}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An operator is missing between {left} and {right}. To multiply, write {left} * {right}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This bracket is never closed. Add a ) where its content ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This bracket closes nothing. Remove it, or add a ( before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In equations the decimal mark is a point, and thousands are not separated: write {advice} if {written} is a decimal number. Between two values, put a space after the comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no function {name}. To multiply, write {name} * (…).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is given the wrong number of values. It is written {usage}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This flow leaves {name} and enters {name} again. Change one of its ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name {name} is taken: t is the time and pi is 3.14159… Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is already defined on line {first}. Remove one of the two, or use another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has both a flow and an equation of its own (see line {first}). Use only flows or only the equation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is neither a compartment nor a total. Give it a flow or an equation first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These formulas depend on each other in a circle: {circle}. Write one of them without the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first value of lag is the name of a compartment or total, as in lag(I, tau). Delay each compartment on its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An initial value can use only parameters and constant formulas, and {name} changes in time. Put a parameter in its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An order can use only parameters and constant formulas, and {name} changes in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of a lag can use only parameters and constant formulas, and {name} changes in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a number or a formula, on one line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{date} is not a date. Write year-month-day, or put spaces around a minus sign.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This looks like a date, but would be read as a division. Write it as year-month-day: 2024-03-31</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write table(name) to follow a table, or trend(name, degree) with a whole degree from 1 to {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times in steps and ramp can use only dates, numbers, parameters and constant formulas, and {name} changes in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” cannot be a name. Start with a letter, and use only letters, digits and _.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name {name} is already in use. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is read as a new parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} looks like a rate or a mean stay but is not marked, so power scaling leaves it out. Tick Rate in the Parameters table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diagram is drawn for up to {boxes} compartments and {arrows} flows. Edit this model in its text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These equations are too long to typeset: the limit is {limit} lines of ordinary length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is damaged or is not a FracEpi project: {reason}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is not a FracEpi project, or was not saved as UTF-8 text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is not a FracEpi project: it lacks a line such as format = 1 at the top.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} was saved by a newer FracEpi (format {found}; this one reads up to {known}). Update FracEpi to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project would be larger than the limit of {limit} MB. Remove a series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has a setting {key} that FracEpi does not know. Correct or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project lacks the setting {key}. Add it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must be a table of settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must be a list, not {value}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must be text in quotation marks, not {value}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must be true or false, not {value}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} cannot be {value}. Choose from: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must be a finite number, not {value}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must be above 0, not {value}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must be a whole number, 0 or more, not {value}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must be a date such as 2024-03-31, or a number, not {value}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must pair columns with values, as in [&quot;state=SP&quot;].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must have one value for each of its times, and the times must be all dates or all numbers, in rising order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no parameter {name}. The project has: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no series {name} in the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two series are called {name}. Rename one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project mixes dates with plain numbers as time. The series, the tables, the start and the fit&apos;s window must all use the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These were converted to the new unit, with their bounds: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No value was converted: each rate and duration is now read in the new unit. Check {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These lines could not be converted, because a number or a table in them is tied to the old unit, or it is unclear which name is the rate: {lines}. Correct them by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With this scaling the fractional curves depend on the unit of time, so they have changed. Scaling by a time scale avoids that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flow needs a compartment at one end at least, and two different ones if it has both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kind of rate needs a compartment that people leave.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick at least one compartment that infects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the model a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The equations have an error, so only the parameters marked as rates were converted. Check the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the times in rising order, each once, and at least {count} of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A population of {population} is smaller than the {cases} cases in the data. Correct it, or leave it empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a file with a column of times and a column of values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more than one row for the same time. Keep one value for each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would make {name} depend on a compartment. Write such a formula in the equations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{key} must be a year of four digits, not {value}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is damaged: its end is missing, as after a copy that was interrupted. Use another copy. To open what is left, add the line “{line}” in a text editor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} was saved by a newer FracEpi (format {found}), and is left as it is. Save under another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no value in the dates that this project fits, {first} to {last}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} has no column that tells regions apart. Choose a file that holds several, or name the column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every fitted series must have been opened from a file, so that it can be read again for each region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fitted series come from different files. Choose one file that holds them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column {column} names {count} regions, and a batch takes 1 to {limit}. Choose another column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no cases in the fit&apos;s window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something unexpected went wrong: {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regions without a result: {count} ({names}). Their rows say why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A worker was stopped by the system, perhaps for lack of memory. Run the batch again: it goes on from where it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every region was given the same {name}. Choose a table of populations, or let it be fitted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No parameter of this model is known to hold the population. Name it, or leave the populations out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the regions ({known}) is in {path}. Choose a table that names or codes them in the same way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not clear where {path} has the populations. Name one of these columns: {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The populations are those under “{column}” in {path}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table of populations has none for {name}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table of populations has several for {name}. Use codes, which tell places of the same name apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project can hold {limit} scenarios, each with up to {changes} changes. Remove one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each scenario needs a name of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formulas in the scenarios {names} were not converted. Check them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its times and the project&apos;s are not of one kind: one has dates, the other plain numbers. Type them again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A change must be lifted after it starts. Check its dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A formula can only set a parameter for the whole run. Remove its dates, or write them into it with steps().</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cut cannot be more than 100%, and a rate of vaccination cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} cannot change during the run, since a starting value, an order, a lag or a varying parameter rests on it. Set it for the whole run, or choose another parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula uses {names}, which the model does not have. Use numbers, t and the model&apos;s own names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No parameter of this model sets transmission and nothing else. Choose the parameter to cut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the compartment that the vaccinated leave, and another that they enter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not every curve has ended when the run does, so what is averted may only be delayed. Project further to see.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This result is not reached within the run. Project further, or choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names}: the curve rises again after its end. A model can do so from a fraction of one person, as a real outbreak cannot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parameter {name} has no value. Add it to the project&apos;s parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fractional memory needs an order. Add a parameter such as alpha, and name it as the model&apos;s order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaling by tau needs a time scale. Add a parameter such as tau, and name it as the model&apos;s time_scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is the model&apos;s order or time scale, so the equations cannot define it too. Use another name there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project names no order, so {name} = {value} was added. Change it with --set {name}=VALUE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order {name} is {value}. It must be above 0 and at most 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of {name} is {value}. It must be above 0 and at most 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The initial value of {name} comes out as {value}. Look for a division by zero or the root of a negative number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lag on {name} is {value}. A lag must be 0 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run asks for more than {limit} output times. End it earlier, or space the outputs more widely.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A step of {step} needs more than the limit of {limit} steps. Use a larger step, or the automatic one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change in {name} is undefined at {when}. Look for zero divided by zero, or the root or logarithm of a negative number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change in {name} is undefined at {when}. Try the automatic step; then look for zero divided by zero, or the root or logarithm of a negative number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} grows without limit at {when}. Check the signs and rates that drive it and look for a division by zero, or end the run earlier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} grows without limit at {when}. The fixed step may be too large for this model: try the automatic step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} changes too abruptly at {when} for any step to follow. Check the signs and rates that drive it, or end the run earlier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curves may be wrong by {percent}% of their peak: even the finest step did not reach the usual {goal}%. A shorter run may.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fixed step of {step} is too coarse: halving it moves a curve by {percent}% of its peak. Use the automatic step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delays are on, but the equations have no lag(…), so nothing is delayed. Write lag(I, tau) in place of an I that acts late.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} falls below zero at {when} and reaches {lowest}. If it counts people, more are leaving it than it holds: check its outflows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} starts below zero. If it counts people, check its initial value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} falls below zero at {when} and reaches {lowest}. A delayed outflow can remove people who have already left. Try a shorter lag.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is used as a running total, but it falls from {high} to {low} after {when}. Check that it only ever gains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The running total {name} falls from {high} to {low} after {when}. With an order below 1 a total slowly forgets its past, which real counts never do. The line “order {name} = 1” makes it a plain sum of its rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula {name} has no value at {when}, so its curve has a gap. Look for a division by zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The population is not conserved: it goes from {start} to {later} by {when}. Compartments of different orders do not pass on the same number of people. Give them one order to avoid it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The population is not conserved: {source} and {target} have different orders, so the people who leave one are not those who reach the other. Give them one order to avoid it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rates are raised to the power {order} in every equation, so the units do not match where a compartment has another order. Scaling by tau suits mixed orders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classical overlay: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fractional overlay: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delayed overlay: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fractional and delayed overlay: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no calendar, so a date means nothing yet. Give the run a start date, open dated counts, or write a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no table {name}. To import one, make a parameter vary in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table {name} has {count} values, and this needs at least {needed}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table {name} has more than the limit of {limit} values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These times are not in rising order, so a later entry hides an earlier one. Put them in order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trend of {name} is carried beyond its table, which runs from {first} to {last}. Outside those times nothing supports it, and a polynomial can go anywhere: check its curve under the plot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run goes beyond the table {name}, which runs from {first} to {last}. Outside those times its nearest value is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} goes below its lower bound, {bound}, at {when} and reaches {extreme}. From then on the curves rest on a value that was ruled out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} goes above its upper bound, {bound}, at {when} and reaches {extreme}. From then on the curves rest on a value that was ruled out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The total {name} has another order than the compartments, so it is not the number of people who left them, and may even pass the population. Read its shape, not its level.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>headings</name>
    <message>
        <source>Periods ahead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AICc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>last count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the 50% band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the 95% band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ensemble</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total when the run ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>50% from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95% from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean miss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MAPE (share)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MSE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak after ({unit})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period starting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Population</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>50% to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95% to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window ending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score (WIS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error plus a price for each fitted parameter. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of later counts that the band held. It should be near 0.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of later counts that the band held. It should be near 0.95.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC(A,1): 1 when curve and data coincide, 0 when they have nothing in common.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the fit makes as small as it can. Compare it only on the same data and noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the forecast was from the count that followed, on average.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean difference as a share of each observation: 0.1 is 10%. Zeros are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean of the squared differences between curve and data. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many people one case infects when nobody is immune.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below 1 is better than repeating the last count; above 1 is worse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many people one case infects at that time. Above 1, the outbreak grows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model&apos;s share of the support, among those compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weighted interval score: it grows with misses and with wide bands. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above capacity ({unit})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}, in all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} averted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not reached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{date} (day {number})</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>name in equations</name>
    <message>
        <source>cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>new</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stay_A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stay_I</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lethal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cases0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>infection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fatality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>onset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>growth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>admissions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beds_lacking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>severe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>efficacy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bites</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>plot</name>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{label} (log scale)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time ({unit})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} (observed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} (not fitted)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} per day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} per week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} per month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} per {length} {unit}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>effective R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R0 with delays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>best fit so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands: 95% of the refitted curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tinted periods: interventions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>forecast ({method})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95% band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>50% band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lowered by up to {number}%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>raised by up to {number}%</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>report</name>
    <message>
        <source>FracEpi report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made with FracEpi {version} on {date}. Read the warnings before using any figure in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values and curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does memory help?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forecast and its record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rt from the counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To repeat this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This could not be done: {cause}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}: {count} values ({kind}), from {first} to {last}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source: {source}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edits made in FracEpi: {count}. Points excluded from the fit: {excluded}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is {kind}, and its time is in {unit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted to the points from {first} to {last}, with {noise}. The error is {loss}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s values of {names} were not the best fit. This report uses the estimates below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intervals are by profile likelihood, and assume that the model is right. Where an end is missing, the data set no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AICc is the error plus a price for each fitted parameter: lower is better. Weight is each model&apos;s share of the support.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each try refits the model to the latest points known at a past date. A relative score below 1 beats repeating the last count. The last two columns are the shares of later counts that the bands held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cori&apos;s method on {name}, over 7 days, with a serial interval of {mean} days (standard deviation {sd}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>infections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In brackets: 95% intervals, from the same refits for every scenario.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None. That does not show that the model is right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the project&apos;s file, which holds its data: opening it and asking for a report gives these figures again. The curves were solved by {method} with a step of {step}. The settings are below, as that file writes them.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>scenarios</name>
    <message>
        <source>Rates enter this model raised to its order. A cut of {cut}% lowers the flow itself by {cut}%, as lowering the rate&apos;s own value by {same}% would.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} cut by {percent}%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} set to {value}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{percent}% vaccinated {per}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>transmission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from {when}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lifted on {when}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>summary</name>
    <message>
        <source>day {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>week {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>month {number}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>tables</name>
    <message>
        <source>Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>text</name>
    <message>
        <source>It was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something unexpected went wrong: {error}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fractional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>classical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fractional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>delayed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fractional + delayed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New in each period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ill at that time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>weeks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>months</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the same noise at each (least squares)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poisson noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>negative binomial noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runge–Kutta (RK4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runge–Kutta with delays (DDE)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the fractional predictor-corrector (ABM)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the implicit fractional trapezoid rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an implicit Runge–Kutta method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>people</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower is noisier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order: 1 means no memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time scale of the memory</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
