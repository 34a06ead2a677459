@echo off
rem Runs ifcgraph. JAVA_HOME picks the Java, 17 or later, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 (
    echo error: Java was not found. Install a JDK, 17 or later, or set JAVA_HOME. 1>&2
    exit /b 1
)

rem The user's own choice of a collector or a heap stands: Java refuses a second collector.
set "OPTIONS="
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*MaxRAMPercentage" >nul
if errorlevel 1 set "OPTIONS=-XX:MaxRAMPercentage=50"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*-XX:+Use[A-Z0-9]*GC" /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*@" >nul
if errorlevel 1 set "OPTIONS=%OPTIONS% -XX:+UseParallelGC"
rem Only newer Javas know this option, and they warn without it.
"%JAVA%" --sun-misc-unsafe-memory-access=allow -version >nul 2>&1
if not errorlevel 1 set "OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow"

"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%~dp0..\lib\ifcgraph.jar" %*
exit /b %ERRORLEVEL%
