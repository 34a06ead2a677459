@echo off
rem Runs ifcgraph. JAVA_HOME chooses the Java, 17 or later, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 (
    echo error: Java was not found. Install a JDK, 17 or later, or set JAVA_HOME. 1>&2
    exit /b 1
)

rem The same three sets of options as in the Unix launcher, which explains them.
set "short=-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:InitialRAMPercentage=5"
set "batch=-XX:+UseParallelGC -XX:MaxInlineLevel=3 -XX:FreqInlineSize=60 -XX:InlineSmallCode=500"
set "server=-XX:+UseParallelGC"
set "OPTIONS=%short%"
for %%c in (serve mcp) do if "%~1"=="%%c" set "OPTIONS=%server%"
for %%c in (import export enrich edit table ids diff clash validate trace isolate) do if "%~1"=="%%c" set "OPTIONS=%batch%"

rem Java refuses a second garbage collector, so ours, the first of each set, gives way to the user's.
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*-XX:+Use[A-Z0-9]*GC" /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*@" >nul
if not errorlevel 1 set "OPTIONS=%OPTIONS:*GC= %"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*MaxRAMPercentage" >nul
if errorlevel 1 set "OPTIONS=%OPTIONS% -XX:MaxRAMPercentage=50"
rem Only newer Javas know this option, and they warn without it.
"%JAVA%" --sun-misc-unsafe-memory-access=allow -version >nul 2>&1
if not errorlevel 1 set "OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow"

"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%~dp0..\lib\ifcgraph.jar" %*
exit /b %ERRORLEVEL%
